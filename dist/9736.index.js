"use strict";
exports.id = 9736;
exports.ids = [9736];
exports.modules = {

/***/ 49841:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ai: () => (/* binding */ makeCd),
  lU: () => (/* binding */ makeFloppy),
  ar: () => (/* binding */ mediaChecks),
  eV: () => (/* binding */ mediaFiles),
  qk: () => (/* binding */ mediaSchema)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/path-pattern.ts
var path_pattern = __webpack_require__(72229);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/shared/archives/member.ts
var member = __webpack_require__(2446);
;// CONCATENATED MODULE: ./src/components/shared/boot/fat.ts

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
const NOT_IN_SHORT_NAME = /[^\w$~!#-]/g;
/** Every entry is dated 1 January 2020, so that the same files give the same image. */
const DATE = (40 << 9) | (1 << 5) | 1;
/** A FAT12 floppy image with long file names. */
function floppyImage(root, label) {
    const image = Buffer.alloc(SECTORS * SECTOR);
    const table = [0xf00 | MEDIA, END_OF_CHAIN];
    const offsetOf = (cluster) => DATA_START + (cluster - FIRST_CLUSTER) * SECTOR;
    function allocate(size) {
        const first = table.length;
        const count = Math.ceil(size / SECTOR);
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
    // These bytes give the sectors per cluster, the number of tables, the media type, and that a label follows.
    for (const [offset, value] of [
        [13, 1],
        [16, 2],
        [21, MEDIA],
        [38, 0x29],
    ])
        sector.writeUInt8(value, offset);
    sector.write(`${label.padEnd(11).slice(0, 11)}FAT12   `, 43, 'latin1');
    // The boot code is "int 18h", which tells the BIOS to try the next boot device.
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
    const base = stem.replace(NOT_IN_SHORT_NAME, '_');
    const extension = ending.replace(NOT_IN_SHORT_NAME, '_');
    const fits = base === stem && extension === ending && base.length <= 8 && extension.length <= 3;
    for (let count = fits ? 0 : 1;; count++) {
        const tail = count === 0 ? '' : `~${count}`;
        const short = (base.slice(0, 8 - tail.length) + tail).padEnd(8) + extension.slice(0, 3).padEnd(3);
        if (taken.has(short))
            continue;
        taken.add(short);
        return short;
    }
}
/** FAT stores a long name in parts of 13 characters, with the last part first. */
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

;// CONCATENATED MODULE: ./src/components/shared/boot/media.ts











const mediaSchema = {
    cd_files: field/* field */.Z.strings({
        doc: 'Files, folders and patterns for a second CD; `folder/` stands for its content. It needs `xorriso`, `mkisofs`, `hdiutil` or `oscdimg`.',
    }),
    cd_content: field/* field */.Z.stringMap({ doc: 'Texts for that CD, by path.' }),
    cd_label: field/* field */.Z.string({ default: 'packer', doc: 'Its label. cloud-init wants `cidata`.' }),
    floppy_files: field/* field */.Z.strings({ doc: 'Files and patterns for the top of a floppy.' }),
    floppy_dirs: field/* field */.Z.strings({ doc: 'Folders and patterns for it, which keep their structure.' }),
    floppy_content: field/* field */.Z.stringMap({
        doc: 'Texts for it, by path. One in a folder is put at the top as well, where Packer puts it.',
    }),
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
async function contentOf(patterns, host, nameOf = (file) => external_node_path_default().basename((0,sdk_host/* hostPath */.y)(host, file))) {
    const files = [];
    const folders = [];
    for (const file of await expand(patterns, host))
        files.push(await (0,member/* fileMembers */.g)(host, file, nameOf(file), (name) => folders.push(name)));
    return { files: files.flat(), folders };
}
function textMembers(texts) {
    // Each name is joined to a root first, so that it cannot lead out of the medium.
    return Array.from(texts, ([name, text]) => (0,member/* textMember */.S)(external_node_path_default().posix.join('/', name.replaceAll('\\', '/')).slice(1), text));
}
function atTheTop(member) {
    return { ...member, name: external_node_path_default().posix.basename(member.name) };
}
/** Finds a folder in a tree by its path, and makes it if it is missing. */
function folderIn(root, name) {
    let folder = root;
    for (const part of name.split('/').filter((each) => each !== '' && each !== '.')) {
        const existing = folder.get(part);
        const child = existing instanceof Map ? existing : new Map();
        folder.set(part, child);
        folder = child;
    }
    return folder;
}
/** The path of the image, or undefined if the template asks for no floppy. */
async function makeFloppy(config, context) {
    const { floppy_files, floppy_dirs, floppy_content } = config;
    if (floppy_files.length + floppy_dirs.length + floppy_content.size === 0)
        return undefined;
    const flat = await contentOf(floppy_files, context.host);
    const nested = await contentOf(floppy_dirs, context.host);
    const texts = textMembers(floppy_content);
    const root = new Map();
    const add = async (member) => {
        if (member.size > FLOPPY_BYTES)
            throw new failure/* Failure */.HR(`"${member.name}" does not fit on a floppy of 1.44 MB. Use "cd_files".`);
        const chunks = [];
        for await (const chunk of member.read())
            chunks.push(chunk);
        folderIn(root, external_node_path_default().posix.dirname(member.name)).set(external_node_path_default().posix.basename(member.name), Buffer.concat(chunks));
    };
    for (const name of nested.folders)
        folderIn(root, name);
    for (const member of [...flat.files.map(atTheTop), ...nested.files, ...texts])
        await add(member);
    // Packer drops the folders from the paths of `floppy_content`, so its templates look for those files at the top.
    for (const member of texts.map(atTheTop)) {
        const isTaken = [...root.keys()].some((name) => name.toLowerCase() === member.name.toLowerCase());
        if (!isTaken)
            await add(member);
    }
    const file = external_node_path_default().join((await (0,temporary_path.makePrivateFolder)(context)).path, 'floppy.img');
    await promises_default().writeFile(file, floppyImage(root, config.floppy_label));
    return file;
}
async function makeCd(config, context) {
    // Unlike on a floppy, `folder/` stands for the folder's content.
    const nameOf = (file) => (/(?:^|[/\\])\.{0,2}$/.test(file) ? '' : external_node_path_default().basename(file));
    const { files, folders } = await contentOf(config.cd_files, context.host, nameOf);
    const members = [...files, ...textMembers(config.cd_content)];
    if (members.length + folders.length === 0)
        return undefined;
    const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
    const root = external_node_path_default().join(folder, 'root');
    const image = external_node_path_default().join(folder, 'cd.iso');
    const label = config.cd_label;
    for (const name of folders)
        await promises_default().mkdir(external_node_path_default().join(root, name), { recursive: true });
    for (const member of members) {
        // As with Packer, every user of the guest may read the files, whatever their permissions on the host.
        const mode = member.mode | 0o644;
        await promises_default().mkdir(external_node_path_default().dirname(external_node_path_default().join(root, member.name)), { recursive: true });
        await promises_default().writeFile(external_node_path_default().join(root, member.name), member.read(), { mode, signal: context.signal });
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
    await (0,service.journalledOutput)(program, args, context);
    return image;
}


/***/ }),

/***/ 95857:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vz: () => (/* binding */ cachedDownload),
  s3: () => (/* binding */ entryPath),
  qh: () => (/* binding */ targetFile),
  MX: () => (/* binding */ verify)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/download-folder.ts
var download_folder = __webpack_require__(31794);
// EXTERNAL MODULE: ./src/system/fs/file-digest.ts
var file_digest = __webpack_require__(56968);
// EXTERNAL MODULE: ./src/system/fs/file-lock.ts
var file_lock = __webpack_require__(90175);
// EXTERNAL MODULE: ./src/system/fs/output-file.ts
var output_file = __webpack_require__(2327);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/components/shared/iso/login.ts + 1 modules
var login = __webpack_require__(91170);
;// CONCATENATED MODULE: ./src/components/shared/iso/download.ts









const ATTEMPTS = 3;
const RETRY_MILLISECONDS = 500;
const BUFFER_BYTES = 2 * 1024 * 1024;
class InterruptedDownload extends failure/* Failure */.HR {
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
            if (!(error instanceof InterruptedDownload) || attempt >= ATTEMPTS)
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
    // Hash the partial file before sending the request. Hashing gigabytes takes longer than a server would wait.
    const resumedHash = hash.copy();
    if (have > 0)
        for await (const chunk of external_node_fs_default().createReadStream(partial, { signal, highWaterMark: BUFFER_BYTES }))
            resumedHash.update(chunk);
    const { status, headers, body } = await (0,login/* getWithLogin */.m)(url, context, have > 0 ? { range: `bytes=${have}-` } : {});
    const wasResumed = have > 0 && (status === 416 || (status === 206 && headers['content-range']?.startsWith(`bytes ${have}-`) === true));
    if (status === 416 || (status !== 200 && !wasResumed)) {
        body.destroy();
        if (wasResumed)
            return { digest: resumedHash.digest('hex'), wasResumed };
        throw new failure/* Failure */.HR(`the server answered with status ${status}`);
    }
    const used = wasResumed ? resumedHash : hash;
    const start = wasResumed ? have : 0;
    const progress = ui.progress(external_node_path_default().posix.basename(new URL(url).pathname), start + Number(headers['content-length']) || undefined);
    progress.add(start);
    try {
        const file = external_node_fs_default().createWriteStream(partial, { flags: wasResumed ? 'a' : 'w', highWaterMark: BUFFER_BYTES });
        await saveBody(body, file, (chunk) => {
            used.update(chunk);
            progress.add(chunk.length);
        });
    }
    catch (cause) {
        signal.throwIfAborted();
        throw cause;
    }
    finally {
        progress.close();
    }
    return { digest: used.digest('hex'), wasResumed };
}
/**
 * Writes in the background while the next chunks are received and hashed. If the download breaks off, all that was
 * received still reaches the file, where `pipeline` would drop what it has buffered.
 */
async function saveBody(body, file, onChunk) {
    const written = (0,promises_.finished)(file);
    written.catch(() => body.destroy());
    try {
        for await (const chunk of body) {
            file.write(chunk);
            onChunk(chunk);
            if (file.writableNeedDrain)
                await (0,external_node_events_.once)(file, 'drain');
        }
    }
    catch (cause) {
        throw new InterruptedDownload(`the download broke off (${(0,failure/* messageOf */.bD)(cause)})`, { cause });
    }
    finally {
        file.end();
        // If the file failed, as on a full disk, its error replaces the one above, and no further attempt is made.
        await written;
    }
}

// EXTERNAL MODULE: ./src/components/shared/iso/source.ts + 1 modules
var iso_source = __webpack_require__(79090);
;// CONCATENATED MODULE: ./src/components/shared/iso/cache.ts
// The download cache holds each file as the server sent it, so that its checksum can be verified at every use.











/** The absolute path of `iso_target_path` if it names a file. A path without an extension names a folder. */
function targetFile({ iso_target_path: written }, host) {
    const chosen = written === undefined ? '' : (0,sdk_host/* hostPath */.y)(host, written);
    return external_node_path_default().extname(chosen) === '' ? undefined : chosen;
}
async function verify(file, checksum, { signal }) {
    await external_node_fs_default().promises.access(file, (external_node_fs_default()).constants.R_OK);
    if (checksum !== undefined)
        requireDigest(await (0,file_digest/* digestOfFile */.M)(file, checksum.algorithm, signal), checksum);
}
/** Resolves to the path of the verified file, which is downloaded unless it is there already. */
async function cachedDownload(source, checksum, config, context) {
    const { host, ui, signal } = context;
    const chosenFile = targetFile(config, host);
    // For an archive, the chosen file is where the unpacked image goes.
    const isArchive = (0,iso_source/* archiveFormatOf */.ji)(source) !== undefined;
    const target = chosenFile !== undefined && !isArchive ? chosenFile : entryPath(source, checksum, config, host);
    const useCached = async () => {
        const isCached = await matches(target, checksum, context);
        if (isCached)
            ui.message(`Using ${target}`);
        return isCached;
    };
    // A finished download needs no lock, so a read-only cache works too.
    if (await useCached())
        return target;
    const onWait = () => ui.message('Waiting for another build that is downloading it...');
    await (0,file_lock/* withFileLock */.U)(target, { signal, onWait }, async () => {
        if (await useCached())
            return;
        // The chosen file may still be the packed download, since that is what earlier releases stored there.
        if (isArchive && chosenFile !== undefined && (await matches(chosenFile, checksum, context)))
            await (0,output_file/* writeOutputFile */.BF)(target, context, (sink) => (0,promises_.pipeline)(external_node_fs_default().createReadStream(chosenFile), sink, { signal }));
        else
            await downloadFile(source.location, target, checksum, context);
    });
    return target;
}
/** Where a download is kept. Packer's plugins use the same place. */
function entryPath({ location }, checksum, config, host) {
    const key = (0,external_node_crypto_.createHash)('sha1')
        .update(checksum ? `${checksum.algorithm}:${checksum.digest}` : location)
        .digest('hex');
    const chosenFolder = targetFile(config, host) === undefined ? config.iso_target_path : undefined;
    const folder = chosenFolder === undefined ? (0,download_folder/* downloadFolder */.L)(host) : (0,sdk_host/* hostPath */.y)(host, chosenFolder);
    return external_node_path_default().join(folder, `${key}.${config.iso_target_extension.toLowerCase()}`);
}
/** Without a checksum we cannot tell whether a cached file is current, so it never matches. */
async function matches(file, checksum, context) {
    if (checksum === undefined)
        return false;
    return verify(file, checksum, context).then(() => true, () => false);
}


/***/ }),

/***/ 4679:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ findInList),
/* harmony export */   NL: () => (/* binding */ fileNameIn),
/* harmony export */   lf: () => (/* binding */ checksumOf),
/* harmony export */   tB: () => (/* binding */ parseChecksum)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


const ALGORITHMS = new Map([
    [32, 'md5'],
    [40, 'sha1'],
    [64, 'sha256'],
    [128, 'sha512'],
]);
/** Undefined if the text is no digest. Its length tells the algorithm. */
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
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('Write "sha256:" and the digest (or md5, sha1 or sha512), "file:" and the URL of a list of checksums, or "none".');
}
/** Finds a file in a list as `sha256sum` or BSD's `sha256` writes it. A list that is one bare digest fits any file. */
function findInList(list, fileUrl) {
    const entries = list.split(/[\r\n]/).flatMap((untrimmed) => {
        const line = untrimmed.trim();
        const { digest = '', name = '' } = (/^[\w-]+ ?\((?<name>.+)\) ?= ?(?<digest>\w+)$/.exec(line) ??
            /^(?<digest>\w+)(?:\s+[*?]?(?<name>.+))?$/.exec(line))?.groups ?? {};
        const checksum = checksumOf(digest);
        return checksum ? [{ checksum, name: name.replace(/^\.\//, '') }] : [];
    });
    const wanted = `/${fileNameIn(fileUrl, 'path')}`;
    const tests = [
        (name) => name !== '' && wanted.endsWith(`/${name}`),
        (name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(name) === fileNameIn(fileUrl),
        (name) => name === '' && entries.length === 1,
    ];
    // Some lists give several digests of each file.
    const matches = tests.map((test) => entries.filter(({ name }) => test(name))).find((found) => found.length > 0);
    return matches?.sort((a, b) => b.name.length - a.name.length || b.checksum.digest.length - a.checksum.digest.length)[0]?.checksum;
}
function fileNameIn(url, part = 'name') {
    const written = /^\w\w+:\/\//.test(url) && URL.canParse(url) ? new URL(url).pathname : url.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/');
    const plain = written.replace(/(?:%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
    return part === 'path' ? plain : node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(plain);
}


/***/ }),

/***/ 91170:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ getWithLogin)
});

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./src/system/http/retry.ts
var retry = __webpack_require__(33692);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/components/shared/iso/netrc.ts




/** A macro runs from its `macdef` line to the next empty line. */
const MACRO = /^[ \t]*macdef\s.*(?:\n.*\S.*)*/gm;
/** Matches a comment, or a keyword with its value. A value may start with `#`, and may be in double quotes. */
const STATEMENT = /#.*|(machine|login|password|account)\s+(?:"((?:[^"\\\n]|\\.)*)"(?!\S)|(\S+))|(\S+)/g;
/** The `user:password` that the user's netrc file gives for a URL, if any. */
function netrcLogin(url, host) {
    const entries = parseNetrc(readNetrc(host));
    // Packer looks for the host with its port, and curl for the host alone. The default entry comes last.
    const [entry] = [url.host, url.hostname, undefined].flatMap((name) => entries.filter(({ machine }) => machine === name));
    return entry && `${entry.login ?? ''}:${entry.password ?? ''}`;
}
function readNetrc(host) {
    const usual = external_node_path_default().join(host.homeDir, process.platform === 'win32' ? '_netrc' : '.netrc');
    const file = (0,sdk_host/* hostPath */.y)(host, host.env.NETRC || usual);
    try {
        return external_node_fs_default().readFileSync(file, 'utf8');
    }
    catch (cause) {
        if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((0,failure/* codeOf */.$N)(cause) ?? ''))
            return '';
        throw new failure/* Failure */.HR(`the netrc file "${file}" cannot be read (${(0,failure/* fileProblem */.Wj)(cause)})`, { cause });
    }
}
function parseNetrc(text) {
    const entries = [];
    const statements = text.replaceAll('\r', '').replace(MACRO, '').matchAll(STATEMENT);
    for (const [, keyword, quoted, bare, loneWord] of statements) {
        const value = quoted?.replace(/\\(.)/g, '$1') ?? bare ?? '';
        const current = entries.at(-1);
        if (keyword === 'machine')
            entries.push({ machine: value.toLowerCase() });
        else if (loneWord === 'default')
            entries.push({ machine: undefined });
        else if (current !== undefined && (keyword === 'login' || keyword === 'password'))
            current[keyword] = value;
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/components/shared/iso/login.ts



/** Sends a GET request with the login that the URL holds, or else with the one in the user's netrc file. */
function getWithLogin(address, context, headers = {}) {
    const url = new URL(address);
    const hasLogin = url.username !== '' || url.password !== '';
    const login = hasLogin ? `${(0,external_node_querystring_.unescape)(url.username)}:${(0,external_node_querystring_.unescape)(url.password)}` : netrcLogin(url, context.host);
    // As a header, the login follows a redirect within the same origin and no other.
    url.username = '';
    url.password = '';
    const authorization = login !== undefined && { authorization: `Basic ${Buffer.from(login).toString('base64')}` };
    return (0,retry/* httpRequestWithRetries */.q)(url, { ...context, headers: { ...headers, ...authorization } });
}


/***/ }),

/***/ 41464:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ isoInputs),
  L: () => (/* binding */ obtainIso)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/components/shared/iso/cache.ts + 1 modules
var cache = __webpack_require__(95857);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/system/http/client.ts
var client = __webpack_require__(33563);
// EXTERNAL MODULE: ./src/components/shared/iso/checksum.ts
var checksum = __webpack_require__(4679);
// EXTERNAL MODULE: ./src/components/shared/iso/login.ts + 1 modules
var login = __webpack_require__(91170);
// EXTERNAL MODULE: ./src/components/shared/iso/options.ts
var options = __webpack_require__(38728);
// EXTERNAL MODULE: ./src/components/shared/iso/source.ts + 1 modules
var iso_source = __webpack_require__(79090);
;// CONCATENATED MODULE: ./src/components/shared/iso/expected-checksum.ts









const LARGEST_LIST_BYTES = 32 * 1024 * 1024;
/** The places of the image, in order. As in Packer, a URL's `checksum` parameter wins over `iso_checksum`. */
function imageSources(config, context) {
    const sources = (0,options/* isoUrls */.qc)(config).map(iso_source/* parseSource */.PJ);
    let common;
    return sources.map((source) => ({
        source,
        checksum() {
            if (source.checksumParameter !== undefined)
                return resolveChecksum(source.checksumParameter, [source], context);
            common ??= resolveChecksum(config.iso_checksum, sources, context);
            return common;
        },
    }));
}
async function resolveChecksum(written, images, context) {
    const parsed = (0,checksum/* parseChecksum */.tB)(written);
    if (parsed.kind !== 'list')
        return parsed.kind === 'none' ? undefined : parsed;
    const source = (0,iso_source/* parseSource */.PJ)(parsed.url);
    const list = await readList(source, context).catch((cause) => {
        const problem = (0,failure/* withoutFullStop */.Qu)((0,failure/* fileProblem */.Wj)(cause));
        throw new failure/* Failure */.HR(`Cannot read the checksums at ${source.shown}: ${problem}.`, { cause });
    });
    const [found] = images.flatMap(({ location }) => (0,checksum/* findInList */.$L)(list, location) ?? []);
    if (found === undefined)
        throw new failure/* Failure */.HR(`${source.shown} has no checksum for "${(0,checksum/* fileNameIn */.NL)(images[0]?.shown ?? '')}".`);
    return found;
}
async function readList(source, context) {
    if (source.protocol === 'other')
        throw new failure/* Failure */.HR('only files and HTTP URLs can be read');
    const bytes = source.protocol === 'file' ? (0,read_source/* readSourceBytes */.ht)((0,iso_source/* localPath */.$S)(source, context.host)) : await download(source, context);
    const isCompressed = (0,iso_source/* archiveFormatOf */.ji)(source)?.compression === 'gzip';
    return (0,text_encoding/* decodeText */.g7)(isCompressed ? (0,external_node_zlib_.gunzipSync)(bytes, { maxOutputLength: LARGEST_LIST_BYTES }) : bytes).text;
}
async function download({ location }, context) {
    const response = await (0,login/* getWithLogin */.m)(location, context);
    const bytes = await (0,client/* readBody */.x8)(response, LARGEST_LIST_BYTES);
    if (response.status !== 200)
        throw new failure/* Failure */.HR(`the server answered with status ${response.status}`);
    return bytes;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/fs/download-folder.ts
var download_folder = __webpack_require__(31794);
// EXTERNAL MODULE: ./src/system/fs/file-digest.ts
var file_digest = __webpack_require__(56968);
// EXTERNAL MODULE: ./src/system/fs/output-file.ts
var output_file = __webpack_require__(2327);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
;// CONCATENATED MODULE: ./src/components/shared/iso/unpack.ts









const TAR_FLAGS = { gzip: '-z', bzip2: '-j', xz: '-J', zstd: '--zstd' };
/** GNU tar and bsdtar start their own messages like this, which tells them from the names that they list. */
const TAR_MESSAGE = /^\S*(?:tar(?:\.exe)?|gzip|bzip2|xz|zstd): /;
/** Unpacks the single file that an archive holds, and resolves to its path. */
async function unpack(archive, format, context, { target, mustLast, extension }) {
    const write = async (file) => {
        await (0,output_file/* writeOutputFile */.BF)(file, context, (sink) => extract(archive, format, sink, context));
        return file;
    };
    if (target !== undefined)
        return write(target);
    if (!mustLast) {
        const folder = await (0,temporary_path.makePrivateFolder)(context);
        return write(external_node_path_default().join(folder.path, `image.${extension}`));
    }
    // One download can be unpacked as `gz` or as `tar.gz`, with different results, so the name tells which it was.
    const digest = await (0,file_digest/* digestOfFile */.M)(archive, 'sha256', context.signal);
    const name = format.container === undefined ? digest : `${digest}.${format.container}`;
    const kept = external_node_path_default().join((0,download_folder/* downloadFolder */.L)(context.host), `${name}.unpacked`);
    return external_node_fs_default().existsSync(kept) ? kept : write(kept);
}
async function extract(archive, format, sink, context) {
    const { container, compression } = format;
    if (container === 'zip') {
        const { extractOnlyFile } = await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(3700)]).then(__webpack_require__.bind(__webpack_require__, 33700));
        await extractOnlyFile(archive, sink, context.signal);
    }
    else if (container === 'tar')
        await extractTar(archive, format, sink, context);
    else if (compression !== undefined)
        await runFilter(compression, ['-dc'], archive, sink, context);
}
/** Disk images are often stored as sparse files. The `tar` program restores those, and our tar library does not. */
async function extractTar(archive, { compression }, sink, context) {
    const flags = compression === undefined ? [] : [TAR_FLAGS[compression]];
    // The content goes to the standard output and the names to the standard error, so the archive is read only once.
    const listing = await runFilter('tar', ['-x', '-v', '-O', ...flags, '-f', '-'], archive, sink, context);
    const files = listing.split(/\r?\n/).filter((line) => line !== '' && !line.endsWith('/') && !TAR_MESSAGE.test(line));
    if (files.length !== 1)
        throw new failure/* Failure */.HR(`the archive holds ${files.length} files, and must hold the image alone`);
    if (sink.writableLength === 0 && 'bytesWritten' in sink && sink.bytesWritten === 0)
        throw new failure/* Failure */.HR('the only file in the archive is empty or is a link');
}
/** Pipes a file through a program into `sink`. Resolves to what the program wrote to its standard error. */
async function runFilter(program, args, file, sink, context) {
    const stderr = new capture/* OutputTail */.gY();
    const stdin = external_node_fs_default().createReadStream(file);
    const running = (0,service.runJournalled)(program, args, { ...context, stdin, stdout: sink, stderr });
    const status = await running.finally(() => stdin.destroy());
    if (status !== 0)
        throw new failure/* Failure */.HR(`"${program}" cannot unpack it: ${stderr.text.trim().slice(-500)}`);
    return stderr.text;
}

;// CONCATENATED MODULE: ./src/components/shared/iso/obtain.ts





/** The image's part of a fingerprint. Without a checksum, a change can be noticed only in a local file. */
async function isoInputs(config, context) {
    const digests = new Set();
    const files = [];
    for (const { source, checksum } of imageSources(config, context)) {
        const expected = await checksum();
        if (expected !== undefined)
            digests.add(expected.digest);
        else if (source.protocol === 'file')
            files.push((0,iso_source/* localPath */.$S)(source, context.host));
        else
            return {};
    }
    return { base: [...digests].join(' '), ...(files.length > 0 && { files }) };
}
/** The absolute path of the verified and unpacked image, from the first place that has it. */
async function obtainIso(config, context, options = {}) {
    const problems = [];
    for (const image of imageSources(config, context)) {
        const { shown } = image.source;
        context.ui.say(`Retrieving ${shown}`);
        try {
            return await obtainFrom(image, config, context, options);
        }
        catch (error) {
            context.signal.throwIfAborted();
            const problem = `${shown}: ${(0,failure/* withoutFullStop */.Qu)((0,failure/* fileProblem */.Wj)(error))}.`;
            problems.push(problem);
            context.ui.message(problem);
        }
    }
    throw new failure/* Failure */.HR(`Cannot get the image.\n${problems.join('\n')}`);
}
async function obtainFrom({ source, checksum }, config, context, options) {
    const format = (0,iso_source/* archiveFormatOf */.ji)(source);
    const expected = await checksum();
    if (expected === undefined)
        context.ui.message('The image is not verified, since iso_checksum is "none".');
    const isLocal = source.protocol === 'file';
    const file = isLocal ? (0,iso_source/* localPath */.$S)(source, context.host) : await (0,cache/* cachedDownload */.Vz)(source, expected, config, context);
    if (isLocal)
        await (0,cache/* verify */.MX)(file, expected, context);
    if (format === undefined)
        return file;
    const target = isLocal ? undefined : (0,cache/* targetFile */.qh)(config, context.host);
    return unpack(file, format, context, { ...options, target, extension: config.iso_target_extension.toLowerCase() });
}


/***/ }),

/***/ 38728:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fq: () => (/* binding */ isoChecks),
/* harmony export */   fr: () => (/* binding */ isoSchema),
/* harmony export */   qc: () => (/* binding */ isoUrls)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);
/* harmony import */ var _checksum_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4679);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79090);




const ONLY_FILES_AND_HTTP = 'The built-in builder reads only files and HTTP URLs.';
const JOIN_THEM = 'Write "iso_checksum" as "sha256:DIGEST" or "file:URL". "packwright fix" does that.';
const isoSchema = {
    iso_url: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
        doc: 'The ISO or disk image: an HTTP URL or a file. An archive of one file is unpacked: `gz`, `bz2`, `xz`, `zst`, `zip`, `tar`, `tar.gz`, `tar.bz2`, `tar.xz`, `tar.zst`, `tgz`, `tbz2`, `txz` or `tzst`, as its extension or `?archive=xz` says. All but `zip` need the programs for that format, and `?archive=false` turns unpacking off. `?checksum=` overrides `iso_checksum`. A login comes from the URL, or from `~/.netrc` or the file that `NETRC` names.',
    }),
    iso_urls: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Several places for the same file, tried in order.' }),
    iso_checksum: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
        required: true,
        doc: '`sha256:` (or `md5`, `sha1`, `sha512`) and a digest, a bare digest, `file:` and the URL of a list, or `none`. For an archive, it is the checksum of the archive.',
    }),
    iso_target_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
        doc: 'Where to keep the download, in place of `PACKER_CACHE_DIR`. A path with an extension is the image itself, unpacked; any other is a folder.',
    }),
    iso_target_extension: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ default: 'iso', doc: 'The ending of the file in the cache.' }),
    iso_checksum_type: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.mistake(JOIN_THEM),
    iso_checksum_url: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.mistake(JOIN_THEM),
};
function isoUrls({ iso_url, iso_urls }) {
    return iso_url === undefined ? iso_urls : [iso_url];
}
const isoChecks = [
    ({ iso_url, iso_urls }, { error }) => {
        if ((iso_url === undefined) === (iso_urls.length === 0))
            error('iso_url', 'Set either "iso_url" or "iso_urls".');
    },
    (config, context) => {
        for (const [index, url] of isoUrls(config).entries())
            checkImageUrl(url, config.iso_url === undefined ? ['iso_urls', index] : ['iso_url'], context);
    },
    ({ iso_checksum }, context) => checkChecksum(iso_checksum, ['iso_checksum'], context),
];
function checkImageUrl(url, option, context) {
    const source = (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSource */ .PJ)(url);
    if (source.protocol === 'other') {
        context.needsPlugin(option, ONLY_FILES_AND_HTTP);
        return;
    }
    reportFailure(option, context, () => (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .requireValidSource */ .v6)(source));
    if (source.checksumParameter === undefined)
        return;
    const error = (at, detail) => context.error(at, `The "checksum" parameter is not valid. ${detail}`);
    if (/^none\b/i.test(source.checksumParameter.trim()))
        error(option, 'Only "iso_checksum" can be "none".');
    else
        checkChecksum(source.checksumParameter, option, { ...context, error });
}
function checkChecksum(written, option, context) {
    reportFailure(option, context, () => {
        const checksum = (0,_checksum_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChecksum */ .tB)(written);
        if (checksum.kind !== 'list')
            return;
        const list = (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSource */ .PJ)(checksum.url);
        if (list.protocol === 'other') {
            context.needsPlugin(option, ONLY_FILES_AND_HTTP);
            return;
        }
        (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .requireValidSource */ .v6)(list);
        const format = (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .archiveFormatOf */ .ji)(list);
        if (format !== undefined && (format.container !== undefined || format.compression !== 'gzip'))
            context.needsPlugin(option, 'The built-in builder reads a list of checksums only as plain text or gzip.');
    });
}
function reportFailure(option, { error }, check) {
    try {
        check();
    }
    catch (thrown) {
        if (!(thrown instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw thrown;
        error(option, thrown.message);
    }
}


/***/ }),

/***/ 79090:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ji: () => (/* binding */ archiveFormatOf),
  $S: () => (/* binding */ localPath),
  PJ: () => (/* binding */ parseSource),
  v6: () => (/* binding */ requireValidSource)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/components/shared/iso/archive-formats.ts
/** The formats that Packer unpacks, by the name that is both their extension and their value for `?archive=`. */
const ARCHIVE_FORMATS = new Map([
    // These come before `gz` and its like, so that a search by extension finds the longer match first.
    ['tar.gz', { container: 'tar', compression: 'gzip' }],
    ['tar.bz2', { container: 'tar', compression: 'bzip2' }],
    ['tar.xz', { container: 'tar', compression: 'xz' }],
    ['tar.zst', { container: 'tar', compression: 'zstd' }],
    ['tgz', { container: 'tar', compression: 'gzip' }],
    ['tbz2', { container: 'tar', compression: 'bzip2' }],
    ['txz', { container: 'tar', compression: 'xz' }],
    ['tzst', { container: 'tar', compression: 'zstd' }],
    ['tar', { container: 'tar' }],
    ['zip', { container: 'zip' }],
    ['gz', { compression: 'gzip' }],
    ['bz2', { compression: 'bzip2' }],
    ['xz', { compression: 'xz' }],
    ['zst', { compression: 'zstd' }],
]);
function formatByExtension(name) {
    return [...ARCHIVE_FORMATS].find(([extension]) => name.endsWith(`.${extension}`))?.[1];
}

// EXTERNAL MODULE: ./src/components/shared/iso/checksum.ts
var checksum = __webpack_require__(4679);
;// CONCATENATED MODULE: ./src/components/shared/iso/source.ts
// Reads the addresses of images and checksum lists in the notation of go-getter, the library that Packer downloads with.





const OWN_PARAMETERS = ['archive', 'checksum'];
const NO_ARCHIVE = /^(?:false|f|0|none|-)$/i;
/** Never throws, since the addresses in a plugin's block are read too. `requireValidSource` finds the mistakes. */
function parseSource(written) {
    const [, getter, address = ''] = /^(?:([a-z\d]+)::)?(.*)$/is.exec(written) ?? [];
    const [, base = '', query = ''] = /^([^?]*)(?:\?(.*))?$/s.exec(address) ?? [];
    const parameters = new URLSearchParams(query);
    const protocol = protocolOf(getter, base);
    // The other parameters keep their spelling and order, which the signature of a signed URL may cover.
    const others = query.split('&').filter((pair) => !OWN_PARAMETERS.includes(pair.replace(/=.*/s, '')));
    const remainder = protocol === 'file' || others.length === 0 ? base : `${base}?${others.join('&')}`;
    const location = OWN_PARAMETERS.some((name) => parameters.has(name)) ? remainder : address;
    return {
        protocol,
        location,
        shown: protocol === 'file' ? location : withoutSecrets(location),
        archiveParameter: parameters.get('archive') || undefined,
        checksumParameter: parameters.get('checksum') || undefined,
    };
}
function protocolOf(getter, address) {
    // A scheme has at least two letters. One letter is a drive on Windows.
    const [, scheme = 'file'] = /^(https?(?=:)|[a-z][\w+.-]+(?=:\/\/))/i.exec(address) ?? [];
    const name = (getter ?? scheme).toLowerCase();
    if (name === 'http' || name === 'https')
        return 'http';
    return name === 'file' && scheme.toLowerCase() === 'file' ? 'file' : 'other';
}
function withoutSecrets(address) {
    // A password with a bare `/`, `?` or `#` makes the URL invalid. Then everything up to the last `@` is dropped.
    const login = URL.canParse(address) ? /\/\/[^/?#]*@/ : /\/\/.*@/s;
    return address.replace(login, '//').replace(/\?.*/s, '');
}
/** Throws `Failure` with a detail for the option that holds the address. */
function requireValidSource(source) {
    const { protocol, location, shown } = source;
    if (protocol === 'http' && !(/^https?:/i.test(location) && URL.canParse(location)))
        throw new failure/* Failure */.HR(`"${shown}" is not a valid HTTP URL. Special characters in a password must be percent-encoded.`);
    const [outer = '', ...inner] = shown.replace(/^\w+:\/\/[^/]*/, '').split('//');
    if (inner.length > 0 && formatByExtension(outer) !== undefined)
        throw new failure/* Failure */.HR('"//" cannot choose a file inside an archive. The archive must hold the image alone.');
    archiveFormatOf(source);
}
/** Returns undefined if the file is used as it is. Throws `Failure` for an unknown format. */
function archiveFormatOf({ archiveParameter: name, location }) {
    if (name === undefined)
        return formatByExtension((0,checksum/* fileNameIn */.NL)(location));
    const format = ARCHIVE_FORMATS.get(name);
    if (format !== undefined || NO_ARCHIVE.test(name))
        return format;
    const known = [...ARCHIVE_FORMATS.keys()].sort().join(', ');
    throw new failure/* Failure */.HR(`"${name}" is not an archive format. Set "archive" to one of ${known}, or to false.`);
}
/** The absolute path of a source whose protocol is `file`. */
function localPath({ location }, host) {
    if (/^file:(?:\/\/\/|\/\/localhost\/|\/(?!\/))/i.test(location))
        return (0,external_node_url_.fileURLToPath)(location);
    return (0,sdk_host/* hostPath */.y)(host, location.replace(/^file:\/\//i, ''));
}


/***/ }),

/***/ 31794:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ downloadFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** The folder for downloads. Packer and its plugins keep their ISO files in the same place. */
function downloadFolder(host) {
    const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
    if (chosen || process.platform === 'win32')
        return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, chosen || 'packer_cache');
    return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(caches || node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, '.cache'), 'packer'));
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

/***/ 90175:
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
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _process_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87489);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74362);








const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
/** The wait for a claim whose time is already that old. The time alone proves nothing, because clocks jump and differ. */
const OLD_CLAIM_MILLISECONDS = 2.5 * HEARTBEAT_MILLISECONDS;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_ATTEMPTS = 20;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last waiter for each lock within this process, so that its own builds take turns without polling. */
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
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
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
    const heartbeats = new Map();
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine, heartbeats)).length === 0) {
            let isHeld = false;
            try {
                await writeClaim(claim);
                const claims = await liveClaims(folder, machine, heartbeats);
                isHeld = claims.length === 1 && claims[0] === claim;
            }
            finally {
                if (!isHeld)
                    await withdraw(claim);
                heartbeats.delete(claim);
            }
            if (isHeld)
                return claim;
        }
        // The wait is random, so that two processes that collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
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
async function writeClaim(claim) {
    for (let attempt = 1;; attempt++) {
        try {
            await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim));
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, '');
            return;
        }
        catch (error) {
            // The last holder may have removed the folder just then. An error that stays has another cause.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT' || attempt === CLAIM_ATTEMPTS)
                throw error;
        }
    }
}
/** If a claim cannot be removed, its heartbeat stops, so other processes treat it as stale later. */
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true }).catch(() => undefined);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Lists the claims whose holders are alive, and removes the others. */
async function liveClaims(folder, machine, heartbeats) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !(0,_process_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(Number(holder.pid));
        if (hasDied || (await isStale(claim, heartbeats)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/**
 * Whether we have watched a claim's heartbeat stand still for long enough. This catches holders whose process we cannot
 * see, or whose id has been reused.
 */
async function isStale(claim, heartbeats) {
    const stat = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).catch(whenMissing(undefined));
    if (stat === undefined)
        return true;
    const { mtimeMs } = stat;
    if (heartbeats.get(claim)?.mtimeMs !== mtimeMs)
        heartbeats.set(claim, { mtimeMs, seenAt: performance.now() });
    const watched = performance.now() - (heartbeats.get(claim)?.seenAt ?? 0);
    const looksOld = Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS;
    return watched > (looksOld ? OLD_CLAIM_MILLISECONDS : ABANDONED_AFTER_MILLISECONDS);
}
/**
 * Returns an id that is equal for processes that share their process ids. Two containers with a shared folder get
 * different ids.
 */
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

/***/ 72229:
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
/* harmony import */ var _go_glob_compile_glob_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32839);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);






const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;
const FILE_NAMES = { negation: '^', braces: false, folders: false, trailingBackslash: false };
const REASONS = {
    'unclosed-set': 'a "[" needs one or more characters and a "]"',
    'unclosed-brace': 'a "{" needs a "}"',
    'trailing-backslash': 'it ends in a backslash',
    'backward-range': 'a range runs backwards',
};
/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
async function expandPathPattern(host, pattern) {
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(pattern);
    const names = pattern.slice(root.length).split(SEPARATOR);
    const exists = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).then(Boolean, () => false);
    if (!names.some((name) => WILDCARD.test(name)))
        return pattern !== '' && (await exists(pattern)) ? [pattern] : [];
    let found = [root];
    for (const name of names) {
        const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
        const next = [];
        for (const folder of found) {
            const children = matcher ? await namesMatching((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, folder), matcher) : [name];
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
    const compiled = (0,_go_glob_compile_glob_js__WEBPACK_IMPORTED_MODULE_5__/* .compileGlob */ .S)(name, FILE_NAMES);
    if (compiled instanceof RegExp)
        return compiled;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${pattern}" is not a valid pattern: ${REASONS[compiled]}.`);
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

/***/ 33563:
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
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27568);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97697);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74362);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67446);







/** Thrown when no answer came, or when the answer was cut off. */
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
        this.isTransient = transient !== undefined || cause instanceof IdleTimeout;
    }
}
/** The server sent nothing for longer than the timeout allows. */
class IdleTimeout extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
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
/** Sends a request and returns the answer whatever its status. Throws `Failure`, or the signal's reason. */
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
        const onIdleTimeout = () => fail(new ConnectionFailure(url, new IdleTimeout(`it was silent for ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(timeoutMilliseconds)}`)));
        const timeout = Math.min(timeoutMilliseconds, _waiting_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_TIMER */ .Z$);
        const timer = setTimeout(onIdleTimeout, timeout).unref();
        signal.addEventListener('abort', onAbort, { once: true });
        request.on('close', () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', onAbort);
        });
        request.on('error', (error) => reject(new ConnectionFailure(url, error)));
        request.on('response', (response) => {
            clearTimeout(timer);
            request.setTimeout(timeout, onIdleTimeout);
            // An error event without a listener would end the process. Whoever reads the body later still sees the error.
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
    const agent = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_5__/* .agentThrough */ .r_)(socketPath === undefined ? (proxy ?? (0,_proxy_js__WEBPACK_IMPORTED_MODULE_5__/* .proxyFor */ .iJ)(url, host.env)) : undefined, url, tls);
    const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()]);
    const allHeaders = {
        'user-agent': `Packwright/${_version_js__WEBPACK_IMPORTED_MODULE_6__/* .PACKWRIGHT_VERSION */ .k}`,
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
/** Extracts the reason from an OpenSSL error, which also holds codes and the names of OpenSSL's source files. */
function tlsProblem(error) {
    const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
    return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
}


/***/ }),

/***/ 67446:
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
/**
 * Chooses a proxy by Go's rules, as Packer does. Upper-case variables win, and loopback addresses never use a proxy.
 */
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
/**
 * Applies the TLS options to the target server. The library alone would apply them to the proxy, and would check the
 * certificate of a target that is an IP address against the proxy's name.
 */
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

/***/ 33692:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isTransient),
/* harmony export */   q: () => (/* binding */ httpRequestWithRetries)
/* harmony export */ });
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74362);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33563);


/** If the server asks for a longer wait than this, we do not retry and return its answer. */
const LONGEST_REQUESTED_WAIT = 60_000;
function isTransient({ status }) {
    return status === 429 || (status >= 500 && status !== 501);
}
/** Calls `httpRequest` and retries after a temporary failure. The last answer is returned whatever its status. */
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
        policy.onRetry?.();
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

/***/ 97697:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


/***/ })

};
;