"use strict";
exports.id = 3889;
exports.ids = [3889];
exports.modules = {

/***/ 86345:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ digestPath)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(46193);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/go/glob/file-tree.ts
var file_tree = __webpack_require__(99020);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/git-folder.ts


/** These differ between two clones of one commit. The commit's id stands for them. */
const DIFFERS_BY_CLONE = /^(?:objects|refs|packed-refs|logs|index|sharedindex\..*|shallow|modules|worktrees|lfs|gc\..*|config|config\.worktree|[A-Z_]+_(?:HEAD|EDITMSG|MERGE))$/;
/** Whether this entry of a `.git` folder counts as an ordinary file or folder does. */
function countsInGitFolder(name) {
    return !DIFFERS_BY_CLONE.test(name);
}
/** The commit that is checked out, and the settings without the short-lived tokens that CI systems put there. */
function gitState(folder) {
    const read = (name) => {
        const file = external_node_path_default().join(folder, name);
        return external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.isFile() ? external_node_fs_default().readFileSync(file, 'utf8') : '';
    };
    const head = read('HEAD').trim();
    const branch = /^ref: (refs\/\S+)$/.exec(head)?.[1];
    const packed = (name) => read('packed-refs')
        .split('\n')
        .find((line) => line.endsWith(` ${name}`))
        ?.split(' ')[0];
    const commit = branch === undefined ? head : read(branch).trim() || packed(branch);
    const settings = read('config')
        .split('\n')
        .filter((line) => !/^\s*(?:extraheader\s*=|\[include|path\s*=)/i.test(line))
        .map((line) => line.replace(/(?<=:\/\/)[^/@\s]*@/, ''));
    return [commit, ...settings].join('\n');
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/file-digest.ts







/** A file up to this size is read whole, and searched for secrets. A larger one is streamed. */
const LARGEST_SEARCHED_BYTES = 4 * 1024 * 1024;
const PERMISSION_BITS = 0o7777;
const USER_CALL = /\buser\s+\\?["`]([^"`\\]+)/g;
/** Digests what is at a path, and all that is under it. A link counts both as a link and as what it leads to. */
async function digestPath(file, context) {
    const digested = [];
    async function visit(entry, suffix) {
        context.signal.throwIfAborted();
        const material = context.newMaterial();
        const kind = kindOf(entry);
        digested.push({ suffix, material, kind });
        material.add(suffix);
        if (typeof entry.exactName !== 'string')
            material.addExact(entry.exactName.toString('hex'));
        material.addExact(kind === 'absent' ? kind : `${kind} ${entry.stats().mode & PERMISSION_BITS}`);
        if (isLink(entry))
            material.add(`link to ${external_node_fs_default().readlinkSync(entry.path)}`);
        if (kind === 'file')
            await addContent(material, entry, context);
        if (kind !== 'folder')
            return;
        const isGit = entry.name === '.git';
        if (isGit)
            material.add(gitState(entry.path.toString()));
        for (const child of entry.children()) {
            if (!isGit || countsInGitFolder(child.name))
                await visit(child, `${suffix}/${child.name}`);
        }
    }
    await visit(new file_tree/* TreeEntry */.$(file), '');
    return digested;
}
async function addLargeContent(material, entry, context) {
    const { signal, redactor, searchesLargeFiles = false } = context;
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const decoder = new external_node_string_decoder_.StringDecoder('utf8');
    const chunks = external_node_fs_default().createReadStream(entry.path, { signal });
    let holdsSecret = false;
    let rest = '';
    for await (const chunk of chunks) {
        hash.update(chunk);
        if (!searchesLargeFiles || holdsSecret)
            continue;
        const text = rest + decoder.write(chunk);
        holdsSecret = redactor.holdsSecret(text);
        // A secret may start in one chunk and end in the next.
        rest = text.slice(redactor.safeCut(text));
    }
    if (holdsSecret)
        material.addSecret(hash.digest('hex'));
    else
        material.addExact(hash.digest('hex'));
}
/** A file that is not valid UTF-8 may hold a secret in Latin-1, or in UTF-8 between other bytes. */
function searchableText(bytes, redactor) {
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString('utf8');
    const latin1 = bytes.toString('latin1');
    if (!redactor.hasSecrets || redactor.holdsSecret(latin1))
        return latin1;
    const lossy = bytes.toString('utf8');
    return redactor.holdsSecret(lossy) ? lossy : latin1;
}
async function addContent(material, entry, context) {
    const { redactor, userVariables } = context;
    if (entry.stats().size > LARGEST_SEARCHED_BYTES)
        return addLargeContent(material, entry, context);
    const bytes = await external_node_fs_default().promises.readFile(entry.path);
    const text = redactor.hasSecrets || userVariables !== undefined ? searchableText(bytes, redactor) : '';
    const digest = (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex');
    if (redactor.holdsSecret(text)) {
        material.addExact((0,external_node_crypto_.createHash)('sha256').update(redactor.redact(text)).digest('hex'));
        material.addSecret(digest);
    }
    else {
        material.addExact(digest);
    }
    if (userVariables === undefined || !text.includes('{{'))
        return;
    for (const [, name = ''] of text.matchAll(USER_CALL))
        material.add(userVariables.get(name) ?? '');
}
function kindOf(entry) {
    try {
        return entry.kind();
    }
    catch (error) {
        if (isAbsence(error))
            return 'absent';
        throw error;
    }
}
function isLink(entry) {
    try {
        return external_node_fs_default().lstatSync(entry.path).isSymbolicLink();
    }
    catch (error) {
        if (isAbsence(error))
            return false;
        throw error;
    }
}
/** A link that leads nowhere, or only back to itself, counts as a link to nothing. */
function isAbsence(error) {
    return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((0,failure/* codeOf */.$N)(error) ?? '');
}


/***/ }),

/***/ 39843:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ variablesBehindData),
/* harmony export */   s: () => (/* binding */ valuesInLateTexts)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _material_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87531);
// An option such as `execute_command` is rendered only when its step runs, since it needs values like `{{.Path}}`.


const ACTION = /\{\{.*?\}\}/gs;
/** Matches an action that uses a value of the running step or build. */
const USES_DATA = /[\s({$|]\.|\bbuild\s/;
/** Matches an action whose values can decide what becomes of a variable. */
const DECIDES = /\b(?:if|with|range|user)\s|\$\w+\s*:?=/;
/**
 * For a fingerprint: the legacy variables that a rendering without the step's values may not reach, as in
 * `{{if .Path}}{{user "a"}}{{end}}`. Those of any other text are in its rendering.
 */
function variablesBehindData(text, interpolator) {
    const actions = text.match(ACTION) ?? [];
    const isDecidedByData = actions.some((action) => USES_DATA.test(action) && DECIDES.test(action));
    return isDecidedByData ? variablesNamedIn(text, interpolator) : [];
}
/** For a checkpoint's key: all else that the late texts depend on, which is variables, the time and random values. */
function valuesInLateTexts({ settings, interpolator }, leftOut) {
    const entries = new Map((0,_material_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedEntries */ .CA)(settings).filter(([name]) => !leftOut.has(name)));
    return (0,_material_js__WEBPACK_IMPORTED_MODULE_1__/* .textsIn */ .Ej)({ ...settings, entries })
        .filter((text) => text.includes('{{'))
        .flatMap((text) => [
        renderedWithoutData(text, interpolator),
        // The rest covers calls which that rendering did not reach, as under `{{if .Path}}`.
        interpolator.forPlugin(text),
        ...variablesNamedIn(text, interpolator),
    ]);
}
function renderedWithoutData(text, interpolator) {
    try {
        return interpolator.compile(text).render();
    }
    catch (error) {
        if (error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR)
            return '';
        throw error;
    }
}
function variablesNamedIn(text, { userVariables = new Map() }) {
    const isNamed = (name) => text.includes(`\`${name}\``) || text.includes(`"${name}"`);
    return [...userVariables].filter(([name]) => isNamed(name)).map(([, value]) => value);
}


/***/ }),

/***/ 87531:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ sortedEntries),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   im: () => (/* binding */ Material)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);
/* harmony import */ var _session_redactor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83797);




/**
 * Secrets reach the digest through this many bytes only. A changed secret is then missed once in 65,536 times, and a
 * guess at a secret cannot be confirmed, since every 65,536th wrong guess fits as well.
 */
const SECRET_BYTES = 2;
/** Gathers what a build, or a part of one, is made from. It keeps secrets apart from the rest. */
class Material {
    #redactor;
    #portable;
    #open;
    #secret = [];
    #isKnown = true;
    constructor(redactor, { heading, portable = (text) => text }) {
        this.#redactor = redactor;
        this.#portable = portable;
        this.#open = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(heading);
    }
    /** False once a value has gone in that is not known. */
    get isKnown() {
        return this.#isKnown;
    }
    get holdsSecret() {
        return this.#secret.length > 0;
    }
    add(text, sensitive = false) {
        const redacted = this.#redactor.redact(text);
        const open = sensitive && redacted === text ? _session_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .MASK */ .v : redacted;
        const portable = this.#portable(open);
        this.#open.update(`${portable.length}:${portable}`);
        if (open !== text)
            this.#secret.push(this.#portable(text));
    }
    /** For text that we made ourselves, such as a digest. It is not redacted, since a secret could occur in it by chance. */
    addExact(text) {
        this.#open.update(`${text.length}:${text}`);
    }
    addSecret(text) {
        this.#secret.push(text);
    }
    addMaterial(other) {
        this.addExact(other.openDigest());
        for (const secret of other.#secret)
            this.addSecret(secret);
    }
    addSettings(settings, interpolator, leftOut = new Set()) {
        for (const [name, setting] of sortedEntries(settings)) {
            if (leftOut.has(name))
                continue;
            this.add(name);
            this.addSetting(setting, interpolator);
        }
        this.add('end');
    }
    addSetting(setting, interpolator) {
        if (setting.kind === 'value')
            this.#addValue(setting.value, false, interpolator);
        else
            for (const block of setting.blocks)
                this.addSettings(block, interpolator);
    }
    /** For a value that is no option, so that its `{{ }}` calls are not rendered. */
    addValue(value) {
        this.#addValue(value, false, undefined);
    }
    /** Covers everything but the secrets, so it is the same whatever they are. */
    openDigest() {
        return this.#open.copy().digest('hex');
    }
    digest() {
        const open = this.#open.copy().digest();
        const secret = this.holdsSecret ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)(JSON.stringify(this.#secret), open, SECRET_BYTES) : '';
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(open).update(secret).digest('hex');
    }
    /** Covers the secrets in full, so it must not be published if `holdsSecret`. */
    exactDigest() {
        return this.#open.copy().update(JSON.stringify(this.#secret)).digest('hex');
    }
    #addValue(value, insideSensitive, interpolator) {
        const sensitive = insideSensitive || value.sensitive === true;
        this.add(value.kind);
        if (value.kind === 'unknown')
            this.#isKnown = false;
        if (value.kind === 'string')
            this.#addText(value.value, sensitive, interpolator);
        if (value.kind === 'number' || value.kind === 'bool')
            this.add(value.value.toString(), sensitive);
        if (value.kind === 'sequence') {
            this.add(String(value.items.length));
            for (const item of value.items)
                this.#addValue(item, sensitive, interpolator);
        }
        if (value.kind === 'mapping') {
            this.add(String(value.entries.size));
            for (const [key, entry] of value.entries) {
                this.#addText(key, false, interpolator);
                this.#addValue(entry, sensitive, interpolator);
            }
        }
    }
    /** Adds text both as written and as rendered, since rendering fails when `{{ }}` needs data that only the component has. */
    #addText(text, sensitive, interpolator) {
        this.add(text, sensitive);
        if (interpolator === undefined || !text.includes('{{'))
            return;
        try {
            this.add(interpolator.render(text) ?? '', sensitive);
        }
        catch (error) {
            if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR))
                throw error;
            for (const [name, variable] of interpolator.userVariables ?? [])
                if (text.includes(name))
                    this.add(variable);
        }
    }
}
function sortedEntries({ entries }) {
    return [...entries].sort(([a], [b]) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .compareStrings */ .Kt)(a, b));
}
/** Every string in a block, with the keys of its maps. */
function textsIn({ entries }) {
    return [...entries.values()].flatMap((setting) => {
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap(textsIn);
        return [...(0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .walkValue */ .VE)(setting.value)].flatMap((value) => {
            if (value.kind === 'mapping')
                return [...value.entries.keys()];
            return value.kind === 'string' ? [value.value] : [];
        });
    });
}


/***/ }),

/***/ 7308:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ SECRET_FILES_FOLDER),
/* harmony export */   m: () => (/* binding */ PortablePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44757);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54577);




/** A folder nearer to the root than this, such as `/var/tmp`, is as likely to mean a place on the guest. */
const FEWEST_LEVELS = 3;
/** In the host's temporary folder. A front keeps here the files that it makes for a template's secrets. */
const SECRET_FILES_FOLDER = 'packwright-secret-files';
/** Replaces the place of the checkout by a fixed word, so that the same files give the same fingerprint anywhere. */
class PortablePaths {
    #host;
    #folderAsWritten;
    /** The word for each spelling of a folder. */
    #words = new Map();
    #pattern;
    constructor(host, templatePath) {
        this.#host = host;
        const isFolder = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfPresent */ .N)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, templatePath))?.isDirectory() === true;
        this.#folderAsWritten = isFolder ? templatePath : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(templatePath);
        const folders = foldersThatMove(host.cwd, (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, this.#folderAsWritten));
        folders.push(['<secret files>', node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.tempDir, SECRET_FILES_FOLDER)]);
        for (const [word, folder] of folders) {
            if (folder === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder))
                continue;
            for (const spelling of [folder, withSlashes(folder)]) {
                if (!this.#words.has(spelling))
                    this.#words.set(spelling, word);
            }
        }
        const longestFirst = [...this.#words.keys()].sort((a, b) => b.length - a.length);
        const choices = longestFirst.map((folder) => folder.replace(/[^\w/]/g, '\\$&')).join('|');
        this.#pattern = choices === '' ? undefined : new RegExp(`(?<![\\w.])(?:${choices})(?![\\w.-])`, 'g');
    }
    /** For any text, since an absolute path can be part of a command. */
    inText = (text) => this.#pattern === undefined ? text : text.replace(this.#pattern, (folder) => this.#words.get(folder) ?? folder);
    ofFile(file) {
        return withSlashes(this.inText((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(this.#host, file)));
    }
    /** For text that is known to name a file. `path.root` is often relative, and other text could start the same way. */
    ofWrittenFile(file) {
        const folder = withSlashes(this.#folderAsWritten);
        return file.startsWith(`${folder}/`) ? this.ofFile(folder) + file.slice(folder.length) : this.inText(file);
    }
    /** As reasons show it: from the working folder, unless the file lies outside the checkout. */
    shown(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(this.#host, file);
        return withSlashes(this.inText(absolute) === absolute ? absolute : node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(this.#host.cwd, absolute) || '.');
    }
}
function withSlashes(file) {
    return file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/');
}
function foldersThatMove(cwd, templateFolder) {
    const checkout = (0,_system_fs_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .checkoutOf */ .o)(templateFolder);
    const folders = Object.entries(checkout === undefined ? { '<template>': templateFolder, '<cwd>': cwd } : { '<checkout>': checkout, '<cwd>': cwd });
    if (checkout !== undefined)
        return folders;
    // Without Git the checkout's top is not known, so the parents stand in for it, as in `abspath("../shared")`.
    const parents = folders.map(([word, folder]) => [`${word}/..`, node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder)]);
    return [...folders, ...parents.filter(([, folder]) => folder.split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).length > FEWEST_LEVELS)];
}


/***/ }),

/***/ 31175:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ stepsOf)
/* harmony export */ });
/** The builder, the provisioners and the post-processors, in the order in which they run. */
function stepsOf({ builder, provisioners, postProcessorChains }) {
    const steps = [{ kind: 'builder', use: builder }];
    for (const use of provisioners) {
        steps.push({ kind: 'provisioner', use, handling: ['continue_on_error', use.continueOnError] });
    }
    for (const [index, use] of postProcessorChains.flatMap((chain) => [...chain.entries()])) {
        const handling = ['keep_input_artifact', use.keepInputArtifact];
        steps.push({ kind: 'post-processor', use, handling, startsChain: index === 0 });
    }
    const counts = new Map();
    return steps.map((step) => {
        const title = `${step.kind} "${step.use.type}"`;
        const count = (counts.get(title) ?? 0) + 1;
        counts.set(title, count);
        return { ...step, title: count === 1 ? title : `${title} no. ${count}` };
    });
}


/***/ }),

/***/ 46492:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ filesAt),
/* harmony export */   n: () => (/* binding */ findWatchedFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99020);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_glob_matches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14431);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54577);






/** Finds the files of `watch`. A folder stands for all that is in it, and a glob that starts with `!` leaves files out. */
function findWatchedFiles(globs, host) {
    const files = new Set();
    const leftOut = [];
    const unmatched = [];
    for (const glob of globs) {
        const leavesOut = glob.startsWith('!');
        const found = filesMatching(leavesOut ? glob.slice(1) : glob, host);
        if (found.length === 0 && !leavesOut)
            unmatched.push(glob);
        for (const file of found) {
            if (leavesOut)
                files.delete(file);
            else
                files.add(file);
            if (leavesOut)
                leftOut.push(file);
        }
    }
    return { files: [...files].sort(), leftOut, unmatched };
}
function filesMatching(written, host) {
    if (written === '')
        return [];
    const literal = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, written);
    return (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(literal) ? [literal] : (0,_system_fs_glob_matches_js__WEBPACK_IMPORTED_MODULE_4__/* .globMatches */ .m)(written, host)).flatMap(filesAt);
}
/** A folder that cannot be listed is given as it is, so that digesting it reports the problem. */
function filesAt(file) {
    if (!(0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__/* .statIfPresent */ .N)(file)?.isDirectory())
        return [file];
    const unreadable = [];
    const onUnreadable = () => void unreadable.push(file);
    const entries = [...(0,_go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesUnder */ .X)(file, { depth: Infinity, notEntered: _system_fs_glob_matches_js__WEBPACK_IMPORTED_MODULE_4__/* .GIT_FOLDERS */ .n, onUnreadable })];
    const files = entries.filter(({ kind }) => kind !== 'folder' && kind !== 'loop');
    return [...files.map(({ relativePath }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, relativePath)), ...unreadable];
}


/***/ }),

/***/ 44757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The top of the Git checkout that holds the folder, or undefined if it is in none. */
function checkoutOf(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder ? undefined : checkoutOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder));
}


/***/ }),

/***/ 14431:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ globMatches),
/* harmony export */   n: () => (/* binding */ GIT_FOLDERS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99020);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);




const GIT_FOLDERS = new Set(['.git']);
/** The absolute paths of the files and folders that a glob matches, outside `.git`. A plain path matches nothing. */
function globMatches(written, host) {
    const { base, glob } = picomatch__WEBPACK_IMPORTED_MODULE_3___default().scan(written.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/').replace(/\/+$/, ''), { unescape: true });
    if (glob === '')
        return [];
    const folder = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, base);
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(glob, { dot: true });
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    return [...(0,_go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesUnder */ .X)(folder, { depth, notEntered: GIT_FOLDERS })]
        .filter(({ relativePath, kind }) => kind !== 'loop' && matches(relativePath) && node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(relativePath) !== '.git')
        .map(({ relativePath }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, relativePath));
}


/***/ })

};
;