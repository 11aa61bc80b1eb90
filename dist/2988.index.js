"use strict";
exports.id = 2988;
exports.ids = [2988];
exports.modules = {

/***/ 40574:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ encodeBlocks)
/* harmony export */ });
/** Node runs zlib on four threads by default. A second block for each keeps them busy while we wait for the oldest. */
const BLOCKS_IN_FLIGHT = 8;
/** Results that were known at once take no thread, but they must not pile up behind a slow block either. */
const RESULTS_IN_QUEUE = 256;
/** `encode` is called in order and its results come out in order, with only a few under way at once. */
async function* encodeBlocks(source, blockBytes, encode) {
    const queue = [];
    const isFull = () => queue.length === RESULTS_IN_QUEUE ||
        queue.filter((result) => result instanceof Promise).length === BLOCKS_IN_FLIGHT;
    for await (const block of blocksOf(source, blockBytes)) {
        const encoded = encode(block);
        // A block may fail before its turn, or after the reader has given up. That must not end the process.
        if (encoded instanceof Promise)
            encoded.catch(() => undefined);
        queue.push(encoded);
        while (isFull())
            yield* queue.splice(0, 1);
    }
    yield* queue;
}
/**
 * Yields blocks of at most `blockBytes`. Small chunks are joined. A chunk of exactly that size is passed on without a
 * copy, even if the block before it then stays short, as it does after a tar header.
 */
async function* blocksOf(source, blockBytes) {
    let pieces = [];
    let filled = 0;
    const takeBlock = () => {
        const [first] = pieces;
        const block = first?.length === filled ? first : Buffer.concat(pieces);
        pieces = [];
        filled = 0;
        return block;
    };
    for await (const chunk of source) {
        if (chunk.length === blockBytes && filled > 0)
            yield takeBlock();
        for (let offset = 0; offset < chunk.length;) {
            const length = Math.min(chunk.length - offset, blockBytes - filled);
            pieces.push(Buffer.from(chunk.buffer, chunk.byteOffset + offset, length));
            filled += length;
            offset += length;
            if (filled === blockBytes)
                yield takeBlock();
        }
    }
    if (filled > 0)
        yield takeBlock();
}


/***/ }),

/***/ 36738:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ EMPTY_LAST_BLOCK),
  K: () => (/* binding */ deflate)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/components/shared/archives/blocks.ts
var blocks = __webpack_require__(40574);
;// CONCATENATED MODULE: ./src/components/shared/archives/incompressible.ts
/** Samples of a smaller block say too little. */
const SMALLEST_BLOCK_BYTES = 512 * 1024;
/** The distance is prime, so that the samples do not fall on the same place in every sector or record. */
const SAMPLE_DISTANCE = 61;
/** How much more often than in random data two samples may be equal. A block with 1% of zeros exceeds this. */
const TOLERATED_EXCESS = 0.01;
const REPEAT_PROBES = 64;
const PROBE_BYTES = 8;
/** How far back deflate can refer. */
const WINDOW_BYTES = 32 * 1024;
/**
 * Tells from samples whether a block is already compressed or encrypted. zlib is slowest on such data and gains nothing.
 * Deflate saves space on frequent bytes and on repeats, so we look for both. A wrong answer costs only time or space.
 */
function looksIncompressible(block) {
    return block.length >= SMALLEST_BLOCK_BYTES && hasEvenByteCounts(block) && !hasRepeats(block);
}
function hasEvenByteCounts(block) {
    const counts = new Uint32Array(256);
    let samples = 0;
    let equalPairs = 0;
    for (let offset = 0; offset < block.length; offset += SAMPLE_DISTANCE) {
        const byte = block[offset] ?? 0;
        const seen = counts[byte] ?? 0;
        counts[byte] = seen + 1;
        equalPairs += seen;
        samples++;
    }
    const pairs = (samples * (samples - 1)) / 2;
    return equalPairs <= (pairs / counts.length) * (1 + TOLERATED_EXCESS);
}
function hasRepeats(block) {
    const distance = Math.floor((block.length - PROBE_BYTES) / REPEAT_PROBES);
    for (let probe = 1; probe <= REPEAT_PROBES; probe++) {
        const offset = probe * distance;
        const window = block.subarray(Math.max(0, offset - WINDOW_BYTES), offset + PROBE_BYTES - 1);
        if (window.includes(block.subarray(offset, offset + PROBE_BYTES)))
            return true;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/components/shared/archives/zero-block.ts

/**
 * A block of zeros, of which the empty part of a disk is made. Its compressed form and its effect on a CRC are worked
 * out once, when they are first needed.
 */
class ZeroBlock {
    #zeros;
    #deflated;
    #crcTerms;
    constructor(bytes) {
        this.#zeros = Buffer.alloc(bytes);
    }
    equals(block) {
        return this.#zeros.equals(block);
    }
    /** Deflate blocks that refer to nothing before them and end on a byte border, so they fit anywhere in a stream. */
    get deflated() {
        this.#deflated ??= external_node_zlib_default().deflateRawSync(this.#zeros, { level: 9, finishFlush: (external_node_zlib_default()).constants.Z_SYNC_FLUSH });
        return this.#deflated;
    }
    /** Gives the same result as `zlib.crc32(zeros, crc)`, without reading the zeros. */
    extendCrc(crc) {
        this.#crcTerms ??= crcTermsOf(this.#zeros);
        const { constant, perBit } = this.#crcTerms;
        return perBit.reduce((sum, term, bit) => ((crc >>> bit) & 1 ? sum ^ term : sum), constant) >>> 0;
    }
}
function crcTermsOf(data) {
    const constant = external_node_zlib_default().crc32(data, 0);
    const perBit = Array.from({ length: 32 }, (_term, bit) => external_node_zlib_default().crc32(data, 2 ** bit) ^ constant);
    return { constant, perBit };
}

;// CONCATENATED MODULE: ./src/components/shared/archives/deflate.ts





const deflateRaw = (0,external_node_util_.promisify)((external_node_zlib_default()).deflateRaw);
/** Files are read in chunks of this size too, so that a chunk becomes a block without a copy. */
const BLOCK_BYTES = 1024 * 1024;
/** Room for a block to grow. With it, zlib finishes a block in one go and its output needs no joining. */
const GROWTH_BYTES = 1024;
const ZERO_BLOCK = new ZeroBlock(BLOCK_BYTES);
const EMPTY_LAST_BLOCK = Buffer.from('0300', 'hex');
/**
 * Makes one ordinary deflate stream on several cores. Each block is deflated separately, with the end of the previous
 * block as its dictionary.
 */
async function* deflate(source, options) {
    let crc = 0;
    let size = 0;
    let previous;
    const encode = (block) => {
        const dictionary = previous?.subarray(-WINDOW_BYTES);
        previous = block;
        size += block.length;
        if (ZERO_BLOCK.equals(block)) {
            crc = ZERO_BLOCK.extendCrc(crc);
            return ZERO_BLOCK.deflated;
        }
        crc = external_node_zlib_default().crc32(block, crc);
        const level = options.level ?? (looksIncompressible(block) ? (external_node_zlib_default()).constants.Z_NO_COMPRESSION : options.defaultLevel);
        const chunkSize = block.length + GROWTH_BYTES;
        return deflateRaw(block, { level, dictionary, chunkSize, finishFlush: (external_node_zlib_default()).constants.Z_SYNC_FLUSH });
    };
    let compressedSize = EMPTY_LAST_BLOCK.length;
    for await (const deflated of (0,blocks/* encodeBlocks */.z)(source, BLOCK_BYTES, encode)) {
        compressedSize += deflated.length;
        yield deflated;
    }
    yield EMPTY_LAST_BLOCK;
    return { crc, size, compressedSize };
}


/***/ }),

/***/ 84846:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ needsProgram),
  _: () => (/* binding */ writeArchive)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/system/fs/tar-header.ts
var tar_header = __webpack_require__(31862);
;// CONCATENATED MODULE: ./src/components/shared/archives/gnu-tar.ts

const ROOT = { uid: 0, gid: 0 };
/**
 * A tar archive in GNU's format, which is what Packer writes. Tar libraries describe a file of 8 GiB or more with a
 * PAX header instead, and importers of disk images do not all read those.
 */
async function* gnuTar(members) {
    for (const member of members) {
        const { name, mode, modified, size } = member;
        yield (0,tar_header/* tarHeader */.pI)({ type: 'file', name: Buffer.from(name), mode, owner: ROOT, modified, size });
        yield* member.read();
        yield (0,tar_header/* paddingAfter */.OQ)(size);
    }
    yield tar_header/* END_OF_ARCHIVE */.bM;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/components/shared/archives/blocks.ts
var blocks = __webpack_require__(40574);
// EXTERNAL MODULE: ./src/components/shared/archives/deflate.ts + 2 modules
var deflate = __webpack_require__(36738);
;// CONCATENATED MODULE: ./src/components/shared/archives/gzip.ts




const deflateRaw = (0,external_node_util_.promisify)((external_node_zlib_default()).deflateRaw);
/**
 * Packer's gzip library has a scale of its own. On a disk of programs its default gives about the size of zlib's
 * level 2, while zlib's default, 6, takes nearly twice as long to save 5%.
 */
const DEFAULT_GZIP_LEVEL = 2;
/** A BGZF block may take up 64 KiB. Its input is a little smaller, because some data grows when it is compressed. */
const BGZF_BLOCK_BYTES = 0xff00;
/** This gzip header names no file, time or operating system, so that equal input gives equal output. */
const GZIP_HEADER = Buffer.from('1f8b08000000000000ff', 'hex');
/** A BGZF header is a gzip header with the extra field `BC`. The block's size follows it in two bytes. */
const BGZF_HEADER = Buffer.from('1f8b08040000000000ff060042430200', 'hex');
/** Makes one ordinary gzip member on several cores. */
async function* gzip(source, level) {
    yield GZIP_HEADER;
    const { crc, size } = yield* (0,deflate/* deflate */.K)(source, { level, defaultLevel: DEFAULT_GZIP_LEVEL });
    yield trailer(crc, size);
}
/** Blocked gzip, as in the SAM specification: small members that state their size, and an empty one at the end. */
async function* bgzf(source, level) {
    const zeros = Buffer.alloc(BGZF_BLOCK_BYTES);
    const memberOfZeros = bgzfMember(zeros, external_node_zlib_default().deflateRawSync(zeros));
    const compress = async (block) => bgzfMember(block, await deflateRaw(block, { level, chunkSize: 64 * 1024 }));
    yield* (0,blocks/* encodeBlocks */.z)(source, BGZF_BLOCK_BYTES, (block) => (block.equals(zeros) ? memberOfZeros : compress(block)));
    yield bgzfMember(Buffer.alloc(0), deflate/* EMPTY_LAST_BLOCK */.v);
}
function bgzfMember(block, deflated) {
    const member = Buffer.concat([BGZF_HEADER, Buffer.alloc(2), deflated, trailer(external_node_zlib_default().crc32(block), block.length)]);
    member.writeUInt16LE(member.length - 1, BGZF_HEADER.length);
    return member;
}
function trailer(crc, length) {
    const bytes = Buffer.alloc(8);
    bytes.writeUInt32LE(crc, 0);
    bytes.writeUInt32LE(length % 2 ** 32, 4);
    return bytes;
}

;// CONCATENATED MODULE: ./src/components/shared/archives/write-archive.ts







/** Compressions that are left to the installed program of that name, which is far faster than JavaScript. */
const PROGRAM_ARGUMENTS = { xz: ['-c', '--threads=0'], bzip2: ['-c'], lz4: ['-c'] };
/** At its own default, 6, xz takes twice as long as Packer. At this level it is faster, and its file is still smaller. */
const DEFAULT_LEVELS = { xz: 2 };
function needsProgram(compression) {
    return compression !== undefined && compression in PROGRAM_ARGUMENTS;
}
/** Streams the members into `sink`, which is left open. */
async function writeArchive(members, sink, options) {
    const { compression, level, signal } = options;
    const plain = await packed(members, options);
    if (needsProgram(compression))
        return compressWith(compression, plain, sink, options);
    const chunks = compression === undefined ? plain : { gzip: gzip, bgzf: bgzf }[compression](plain, level);
    await (0,promises_.pipeline)(external_node_stream_.Readable.from(chunks, { objectMode: false }), sink, { signal, end: false });
}
async function packed(members, { container, level }) {
    if (container === 'tar')
        return gnuTar(members);
    if (container === 'zip')
        return (await __webpack_require__.e(/* import() */ 1303).then(__webpack_require__.bind(__webpack_require__, 81303))).zip(members, level);
    const [only, second] = members;
    if (only !== undefined && second === undefined)
        return only.read();
    throw new failure/* Failure */.HR(`Only one file can be compressed without an archive around it, and there are ${members.length}. ` +
        'Use a name such as "image.tar.gz" or "image.zip".');
}
async function compressWith(program, plain, sink, options) {
    const { host, signal, cleanups, level = DEFAULT_LEVELS[program] } = options;
    const args = [...PROGRAM_ARGUMENTS[program], ...(level === undefined ? [] : [`-${level}`])];
    const stdin = external_node_stream_.Readable.from(plain, { objectMode: false });
    const stderr = new capture/* OutputTail */.gY(4000);
    try {
        const status = await (0,service.runJournalled)(program, args, { host, signal, cleanups, stdin, stdout: sink, stderr });
        if (status !== 0)
            throw new failure/* Failure */.HR(`"${program}" exited with status ${status}: ${stderr.text.trim()}`);
    }
    finally {
        stdin.destroy();
    }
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

/***/ 86790:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ rubyString)
/* harmony export */ });
/** Quotes text as a Ruby string literal, escaped so that Ruby interpolates nothing in it. */
function rubyString(text) {
    return JSON.stringify(text).replaceAll('#', '\\#');
}


/***/ }),

/***/ 72988:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BOX: () => (/* binding */ BOX),
  vagrantPostProcessor: () => (/* binding */ vagrantPostProcessor)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/plugins/store/layout.ts
var layout = __webpack_require__(36726);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var sdk_artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/output-file.ts
var output_file = __webpack_require__(2327);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/shared/archives/member.ts
var member = __webpack_require__(2446);
// EXTERNAL MODULE: ./src/components/shared/archives/write-archive.ts + 2 modules
var write_archive = __webpack_require__(84846);
;// CONCATENATED MODULE: ./src/components/vagrant/box-members.ts
/**
 * The files of a box, each name once. As in the official plugin, a later file replaces an earlier one of the same name,
 * so a template can bring its own `metadata.json`. Only the Vagrantfile is always ours.
 */
function boxMembers({ metadata, vagrantfile, included, fromArtifact }, ui) {
    // The metadata keeps its place at the start, where it can be read without unpacking the disks.
    const members = new Map([metadata, vagrantfile].map((member) => [member.name, member]));
    for (const [origin, files] of Object.entries({ '"include"': included, 'the artifact': fromArtifact })) {
        for (const member of files) {
            const earlier = members.get(member.name);
            if (earlier === vagrantfile) {
                ui.message(`The box has its own ${member.name}, so the one in ${origin} is left out.`);
                continue;
            }
            if (earlier === metadata)
                ui.message(`The box gets the ${member.name} from ${origin}.`);
            else if (earlier !== undefined)
                ui.message(`More than one file is called ${member.name}. The box gets the last.`);
            members.set(member.name, member);
        }
    }
    return [...members.values()];
}

// EXTERNAL MODULE: ./src/components/shared/inputs/found-inputs.ts
var found_inputs = __webpack_require__(89648);
;// CONCATENATED MODULE: ./src/components/vagrant/inputs.ts

/** The provider is not known before there is an artifact, so the files of every override count. */
function boxInputs(config, { host }) {
    const found = new found_inputs/* FoundInputs */.Y(host);
    for (const options of [config, ...Object.values(found.option(config, 'override') ?? {})]) {
        if (options === undefined)
            continue;
        for (const file of found.option(options, 'include') ?? [])
            found.add(file);
        const template = found.option(options, 'vagrantfile_template');
        if (template === undefined)
            continue;
        if (options.vagrantfile_template_generated ?? config.vagrantfile_template_generated)
            found.addGenerated(template);
        else
            found.add(template);
    }
    return found.inputs;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/shared/ruby-string.ts
var ruby_string = __webpack_require__(86790);
;// CONCATENATED MODULE: ./src/components/vagrant/providers.ts








const PROVIDER_OF_BUILDER = new Map(Object.entries({
    'transcend.qemu': 'libvirt',
    'mitchellh.amazonebs': 'aws',
    'mitchellh.amazon.instance': 'aws',
    'mitchellh.virtualbox': 'virtualbox',
    'mitchellh.vmware': 'vmware',
    'mitchellh.vmware-esx': 'vmware',
    'vmware.desktop': 'vmware',
    'packer.post-processor.docker-import': 'docker',
    'packer.post-processor.docker-tag': 'docker',
    'packer.post-processor.docker-push': 'docker',
    'packer.file': 'file',
}));
function providerBlock(name, lines) {
    return [`config.vm.provider :${name} do |${name}|`, ...lines.map((line) => `  ${name}.${line}`), 'end'];
}
async function flatMembers(files, { host }, nameOf = (file) => external_node_path_default().basename(file)) {
    return (await Promise.all(files.map((file, index) => (0,member/* fileMembers */.g)(host, file, nameOf(file, index))))).flat();
}
/** The disks lie together in the output folder. A file with a similar name in a subfolder is something else. */
function disksNamed(name, files) {
    const candidates = files.filter((file) => external_node_path_default().basename(file).startsWith(name));
    const [folder] = candidates.map((file) => external_node_path_default().dirname(file)).sort((a, b) => a.length - b.length);
    return candidates.filter((file) => external_node_path_default().dirname(file) === folder);
}
const libvirt = async (context) => {
    const { artifact } = context;
    const [name, type, domain] = await Promise.all(['diskName', 'diskType', 'domainType'].map((key) => artifact.state(key)));
    const disks = typeof name === 'string' ? disksNamed(name, artifact.files) : artifact.files;
    if (disks.length === 0)
        throw new failure/* Failure */.HR('The artifact has no disk to put in a box.');
    const members = await flatMembers(disks, context, (_file, index) => `box_${index}.img`);
    const format = typeof type === 'string' ? type : 'qcow2';
    return {
        metadata: { provider: 'libvirt', disks: members.map((member) => ({ format, path: member.name })) },
        settings: providerBlock('libvirt', [
            `driver = "${domain === 'kvm' || typeof domain !== 'string' ? 'kvm' : 'qemu'}"`,
        ]),
        members,
    };
};
const virtualbox = async (context) => {
    const files = (await Promise.all(context.artifact.files.map(async (file) => (file.endsWith('.ova') ? unpackOva(file, context) : [file])))).flat();
    const [description, second] = files.filter((file) => file.endsWith('.ovf'));
    if (description === undefined || second !== undefined)
        throw new failure/* Failure */.HR('A VirtualBox box needs exactly one .ovf or .ova file.');
    const address = /<Adapter slot="0".+?MACAddress="(\w+)"/.exec(await external_node_fs_default().promises.readFile((0,sdk_host/* hostPath */.y)(context.host, description), 'utf8'))?.[1];
    if (address === undefined)
        throw new failure/* Failure */.HR(`"${description}" names no MAC address for the first network adapter.`);
    const members = await flatMembers(files, context, (file) => (file === description ? 'box.ovf' : external_node_path_default().basename(file)));
    return { metadata: { provider: 'virtualbox' }, settings: [`config.vm.base_mac = "${address}"`], members };
};
async function unpackOva(file, context) {
    const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
    const { unpackTar } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(4062)]).then(__webpack_require__.bind(__webpack_require__, 24062));
    await unpackTar(external_node_fs_default().createReadStream((0,sdk_host/* hostPath */.y)(context.host, file)), folder, context);
    // The members' names serve as a list of the files at any depth.
    const members = await (0,member/* fileMembers */.g)(context.host, folder, '');
    return members.map(({ name }) => external_node_path_default().join(folder, name));
}
function plainFiles(provider) {
    return async (context) => ({
        metadata: { provider },
        settings: [],
        members: await flatMembers(context.artifact.files, context),
    });
}
const docker = ({ artifact }) => Promise.resolve({
    metadata: { provider: 'docker' },
    settings: providerBlock('docker', [`image = ${(0,ruby_string/* rubyString */.s)(artifact.id)}`]),
    members: [],
});
const aws = ({ artifact }) => {
    const { regions } = (0,sdk_artifact/* detailsFromId */.A)(artifact.id);
    if (regions === undefined)
        throw new failure/* Failure */.HR(`An AWS box needs AMIs, and the artifact's id is "${artifact.id}".`);
    const lines = Object.entries(regions).map(([region, image]) => `region_config "${region}", ami: "${image}"`);
    return Promise.resolve({ metadata: { provider: 'aws' }, settings: providerBlock('aws', lines), members: [] });
};
const PROVIDERS = new Map(Object.entries({ libvirt, virtualbox, docker, aws, vmware: plainFiles('vmware_desktop'), file: plainFiles('file') }));

;// CONCATENATED MODULE: ./src/components/vagrant/box.ts















const BOX = 'mitchellh.post-processor.vagrant';
const PROVIDER_NAMES = [...PROVIDERS.keys()];
const ONLY_IN_PLUGIN = ['azure', 'digitalocean', 'google', 'hyperv', 'lxc', 'parallels', 'scaleway'];
const boxSchema = {
    output: field/* field */.Z.template({
        doc: 'The box, `packer_{{ .BuildName }}_{{ .Provider }}_{{ .Architecture }}.box` unless set. It also sees `{{ .ArtifactId }}`.',
    }),
    vagrantfile_template: field/* field */.Z.string({
        doc: "A file to add to the box's Vagrantfile. Its `{{ }}` calls see what `output` does.",
    }),
    vagrantfile_template_generated: field/* field */.Z.bool({ doc: 'That file is made during the build.' }),
    include: field/* field */.Z.strings({ doc: 'Further files for the box.' }),
    compression_level: field/* field */.Z.integer({ doc: 'From 0, for none, to 9. By default, 2.' }),
    architecture: field/* field */.Z.string({ doc: "The box's architecture. By default, this machine's." }),
};
const overrideSchema = {
    ...boxSchema,
    keep_input_artifact: field/* field */.Z.bool({ doc: 'Has no effect here, as in the official plugin.' }),
};
const overrides = Object.fromEntries([...PROVIDER_NAMES, ...ONLY_IN_PLUGIN].map((name) => [name, field/* field */.Z.block(overrideSchema, { doc: `For ${name}.` })]));
const schema = {
    ...boxSchema,
    provider_override: field/* field */.Z.string({
        doc: `The provider, where the artifact does not tell it: ${PROVIDER_NAMES.map((name) => `\`${name}\``).join(', ')}.`,
    }),
    override: field/* field */.Z.object(overrides, {
        doc: 'The options above for one provider: `{ libvirt = { compression_level = 1 } }`.',
    }),
};
const USE_A_LEVEL = 'Use a level from 0 to 9.';
/** Level -1 asks for the default. The official plugin also takes -2, its quickest, for which we use level 1. */
function isLevel(level = -1) {
    return level >= -2 && level <= 9;
}
function overridesOf({ override }) {
    return Object.entries(override ?? {}).flatMap(([name, own]) => (own ? [[name, own]] : []));
}
function refusalOf({ provider_override }, builderId) {
    if (provider_override !== undefined || PROVIDER_OF_BUILDER.has(builderId))
        return undefined;
    return `The built-in post-processor makes no box of a "${builderId}" artifact. Set "provider_override", or require the official plugin.`;
}
const vagrantPostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Packs the artifact as a Vagrant box. The disks are streamed into it.',
    schema,
    checks: [
        ({ provider_override: name }, { error, needsPlugin }) => {
            if (name === undefined || PROVIDERS.has(name))
                return;
            if (ONLY_IN_PLUGIN.includes(name))
                needsPlugin('provider_override', `The built-in post-processor makes no "${name}" boxes.`);
            else
                error('provider_override', `Use one of: ${PROVIDER_NAMES.join(', ')}.`);
        },
        ({ vagrantfile_template: file, vagrantfile_template_generated }, { requirePath }) => {
            if (file !== undefined && !vagrantfile_template_generated)
                requirePath('vagrantfile_template', file, 'file');
        },
        ({ compression_level }, { error }) => {
            if (!isLevel(compression_level))
                error('compression_level', USE_A_LEVEL);
        },
        (config, { error, warn, requirePath }) => {
            for (const [name, own] of overridesOf(config)) {
                if (own.keep_input_artifact !== undefined)
                    warn(['override', name, 'keep_input_artifact'], 'It has no effect here. Set it beside "override".');
                if (!isLevel(own.compression_level))
                    error(['override', name, 'compression_level'], USE_A_LEVEL);
                const isGenerated = own.vagrantfile_template_generated ?? config.vagrantfile_template_generated;
                if (own.vagrantfile_template !== undefined && !isGenerated)
                    requirePath(['override', name, 'vagrantfile_template'], own.vagrantfile_template, 'file');
            }
        },
    ],
    inputs: boxInputs,
    refusal: (config, { builderId }) => refusalOf(config, builderId),
    yields: () => BOX,
    async run(config, context) {
        const name = config.provider_override ?? PROVIDER_OF_BUILDER.get(context.artifact.builderId) ?? '';
        const own = Object.entries(config.override?.[name] ?? {}).filter(([, value]) => Array.isArray(value) ? value.length > 0 : value !== undefined);
        const file = await writeBox(name, { ...config, ...Object.fromEntries(own) }, context);
        const facts = { builderId: BOX, id: name, description: `'${name}' provider box: ${file}`, files: [file] };
        // AWS and Docker boxes only refer to their image, so the image must stay. A Docker image may be discarded on
        // request, because it may have been pushed to a registry.
        const input = name === 'aws' ? 'always-keep' : name === 'docker' ? 'keep' : 'discard';
        return { artifact: (0,sdk_artifact/* fileArtifact */.B)(context.host, facts), input };
    },
});
async function writeBox(name, config, context) {
    const { artifact, build, host, interpolator, signal, ui } = context;
    const provider = PROVIDERS.get(name);
    if (provider === undefined)
        throw new failure/* Failure */.HR(refusalOf(config, artifact.builderId) ?? '');
    const architecture = config.architecture ?? layout/* PLATFORM */.i9.replace(/.*_/, '').replace(/^386$/, 'i386');
    const data = { ArtifactId: artifact.id, BuildName: build.name, Provider: name, Architecture: architecture };
    const file = config.output?.render(data) ?? `packer_${build.name}_${name}_${architecture}.box`;
    ui.say(`Creating the Vagrant box ${file} for the ${name} provider`);
    const { metadata, settings, members } = await provider(context);
    const own = settings.length === 0
        ? ''
        : ['Vagrant.configure("2") do |config|', ...settings.map((line) => `  ${line}`), 'end', '', ''].join('\n');
    const custom = config.vagrantfile_template === undefined
        ? ''
        : interpolator
            .compile((0,text_encoding/* decodeText */.g7)(await promises_default().readFile((0,sdk_host/* hostPath */.y)(host, config.vagrantfile_template))).text)
            .render(data);
    const included = (await Promise.all(config.include.map((each) => (0,member/* fileMembers */.g)(host, each, external_node_path_default().basename(each))))).flat();
    const parts = {
        metadata: (0,member/* textMember */.S)('metadata.json', `${JSON.stringify({ architecture, ...metadata })}\n`),
        vagrantfile: (0,member/* textMember */.S)('Vagrantfile', own + custom),
        included,
        fromArtifact: members,
    };
    const all = boxMembers(parts, ui);
    const { compression_level: level = -1 } = config;
    const format = {
        container: 'tar',
        compression: level === 0 ? undefined : 'gzip',
        level: level > 0 ? level : level === -2 ? 1 : undefined,
    };
    await (0,output_file/* writeOutputFile */.BF)(file, context, (sink) => (0,write_archive/* writeArchive */._)(all, sink, { ...format, host, signal, cleanups: context.cleanups }));
    return file;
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


/***/ }),

/***/ 79635:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ pluginName),
/* harmony export */   Nj: () => (/* binding */ sourceProblem),
/* harmony export */   PT: () => (/* binding */ BINARY_PREFIX),
/* harmony export */   _I: () => (/* binding */ isTypeOf)
/* harmony export */ });
const BINARY_PREFIX = 'packer-plugin-';
const FEWEST_PARTS = 3;
const MOST_PARTS = 16;
/** Says why the text is not a valid plugin source. The rules are strict because its parts become folder names. */
function sourceProblem(source) {
    const example = 'such as "github.com/hashicorp/docker"';
    if (source.includes('://'))
        return `A plugin source has no scheme: write a host and a path, ${example}.`;
    const parts = source.split('/');
    if (parts.includes(''))
        return `A plugin source is a host and a path with no empty part, ${example}.`;
    if (parts.length < FEWEST_PARTS)
        return `A plugin source names a host, an owner and a plugin, ${example}.`;
    if (parts.length > MOST_PARTS)
        return `A plugin source has at most ${MOST_PARTS} parts; this one has ${parts.length}.`;
    const odd = parts.find((part) => /^\.+$|[\\?#\s\p{Cc}]/u.test(part));
    if (odd !== undefined)
        return `${JSON.stringify(odd)} cannot be part of a plugin source, ${example}.`;
    const name = pluginName(source);
    if (name.startsWith('packer-')) {
        const plain = [...parts.slice(0, -1), name.replace(/^packer-(?:plugin-)?/, '')].join('/');
        return `A plugin source leaves out the "packer-plugin-" of the repository's name. Did you mean "${plain}"?`;
    }
    if (!/^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*$/u.test(name)) {
        return `The plugin name "${name}" may hold only letters, digits and single dashes between them.`;
    }
    return undefined;
}
/** Whether a component's type is one that a plugin of this name could have. */
function isTypeOf(name, type) {
    return type === name || type.startsWith(`${name}-`);
}
/** The last part of a source address. */
function pluginName(source) {
    return source.slice(source.lastIndexOf('/') + 1);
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

/***/ 31862:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   bM: () => (/* binding */ END_OF_ARCHIVE),
/* harmony export */   pI: () => (/* binding */ tarHeader)
/* harmony export */ });
const TYPE_FLAGS = { file: '0', hardlink: '1', symlink: '2', folder: '5', pipe: '6', longTarget: 'K', longName: 'L' };
const BLOCK = 512;
const NAME_BYTES = 100;
const OFFSETS = { mode: 100, uid: 108, gid: 116, size: 124, time: 136, sum: 148, type: 156, target: 157, magic: 257 };
const GNU_MAGIC = 'ustar  ';
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);
/** The zeros that fill the last block of an entry's content. */
function paddingAfter(size) {
    return Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
}
/** A header in GNU's format, in which a long name or link target goes first as an entry of its own. */
function tarHeader(facts) {
    const ifLong = (type, text) => {
        if (text === undefined || text.length < NAME_BYTES)
            return [];
        const size = text.length + 1;
        const header = headerBlock({ ...facts, type, size, name: Buffer.from('././@LongLink') });
        return [header, text, Buffer.of(0), paddingAfter(size)];
    };
    return Buffer.concat([...ifLong('longName', facts.name), ...ifLong('longTarget', facts.target), headerBlock(facts)]);
}
function headerBlock({ type, name, mode, owner, modified, size = 0, target }) {
    const block = Buffer.alloc(BLOCK);
    name.copy(block, 0, 0, NAME_BYTES);
    numberField(mode, 8).copy(block, OFFSETS.mode);
    numberField(owner.uid, 8).copy(block, OFFSETS.uid);
    numberField(owner.gid, 8).copy(block, OFFSETS.gid);
    numberField(size, 12).copy(block, OFFSETS.size);
    numberField(Math.max(0, Math.floor(modified.getTime() / 1000)), 12).copy(block, OFFSETS.time);
    block.write(TYPE_FLAGS[type], OFFSETS.type);
    target?.copy(block, OFFSETS.target, 0, NAME_BYTES);
    block.write(GNU_MAGIC, OFFSETS.magic);
    // The checksum is taken while its own field holds spaces.
    block.fill(' ', OFFSETS.sum, OFFSETS.type);
    const sum = block.reduce((total, byte) => total + byte, 0);
    numberField(sum, 7).copy(block, OFFSETS.sum);
    return block;
}
/** Octal text if the number fits, and otherwise binary with the first bit set. */
function numberField(value, bytes) {
    const octal = value.toString(8);
    if (octal.length < bytes)
        return Buffer.from(`${octal.padStart(bytes - 1, '0')}\0`);
    const field = Buffer.alloc(bytes);
    field.writeUInt8(0x80);
    field.writeUIntBE(value, bytes - 6, 6);
    return field;
}


/***/ })

};
;