"use strict";
exports.id = 1644;
exports.ids = [1644];
exports.modules = {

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

/***/ 71644:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  traceBuilds: () => (/* binding */ traceBuilds)
});

// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/components/shared/iso/source.ts + 1 modules
var source = __webpack_require__(79090);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
;// CONCATENATED MODULE: ./src/engine/provenance/base-name.ts





/**
 * The options by which the widely used builders name what they start from. The first that a block sets counts.
 * A dot leads into a nested block or a map, and the values of an entry with several options are joined by colons.
 */
const BASE_OPTIONS = [
    ['source_ami'],
    ['source_ami_filter.filters.name'],
    ['image'],
    ['build.path'],
    ['iso_url'],
    ['iso_urls'],
    ['boot_iso.iso_url'],
    ['boot_iso.iso_file'],
    ['iso_file'],
    ['iso_paths'],
    ['source_image'],
    ['source_image_name'],
    ['source_image_family'],
    ['image_publisher', 'image_offer', 'image_sku'],
    ['custom_managed_image_name'],
    ['base_image'],
    ['base_image_ocid'],
    ['source_path'],
    ['clone_vm'],
    ['clone_from_vm_name'],
    ['vm_base_name'],
    ['template'],
];
/** What the builder's block calls the image that it starts from. It needs no schema, so it serves plugins too. */
async function baseNameOf(planned) {
    for (const options of BASE_OPTIONS) {
        const found = options.flatMap((option) => optionText(planned.builderSettings, option.split('.')) ?? []);
        const [first] = found;
        if (first === undefined)
            continue;
        const isSensitive = found.some((option) => option.isSensitive);
        const text = isSensitive ? undefined : await rendered(found.map((option) => option.text).join(':'), planned);
        const isLiteral = found.every((option) => isSpeltOut(option));
        return {
            text: text !== undefined && text.includes('://') ? (0,source/* parseSource */.PJ)(text).shown : text,
            isLiteral,
            range: first.range,
        };
    }
    return undefined;
}
function isSpeltOut({ text, range }) {
    return !text.includes('{{') && (0,source_file/* textOf */.b6)(range).includes(`"${text}"`);
}
function optionText(settings, [name = '', ...rest]) {
    const setting = settings.entries.get(name);
    if (setting?.kind === 'blocks')
        return setting.blocks[0] && optionText(setting.blocks[0], rest);
    const found = setting && textIn(setting.value, rest);
    return found && { ...found, range: (0,schema_settings/* rangeOfOption */.A)(settings, [name, ...rest]) };
}
/** Of a list, the first item counts. The others are mirrors of it. */
function textIn(value, keys) {
    if (value === undefined)
        return undefined;
    const [key, ...rest] = keys;
    let found;
    if (value.kind === 'sequence')
        found = textIn(value.items[0], keys);
    else if (value.kind === 'mapping' && key !== undefined)
        found = textIn(value.entries.get(key), rest);
    else if (value.kind === 'string' && key === undefined && value.value !== '')
        found = { text: value.value, isSensitive: false };
    return found && { text: found.text, isSensitive: found.isSensitive || value.sensitive === true };
}
async function rendered(text, { build }) {
    if (!text.includes('{{'))
        return text;
    const { interpolator } = await build.builder.evaluate({ known: false, names: [] }, new diagnostic/* Diagnostics */.r());
    try {
        return interpolator.render(text) || undefined;
    }
    catch (error) {
        // A plugin may have functions of its own, which only it can call.
        if (error instanceof failure/* Failure */.HR)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/template/legacy/user-calls.ts
var user_calls = __webpack_require__(48137);
// EXTERNAL MODULE: ./src/engine/provenance/workflow-run.ts
var workflow_run = __webpack_require__(16223);
;// CONCATENATED MODULE: ./src/engine/provenance/source-line.ts

function sourceLineOf({ file, start }, env) {
    const inRepository = file.path === undefined ? undefined : (0,workflow_run/* repositoryPathOf */.v)(file.path, env);
    const { line } = file.position(start);
    return { fileName: inRepository ?? file.name, isInRepository: inRepository !== undefined, line };
}

;// CONCATENATED MODULE: ./src/engine/provenance/open-variables.ts




/** Many templates forget to mark a password as sensitive. Such a name hides its value all the same. */
const CREDENTIAL_NAME = /password|passwd|passphrase|secret|token|credential|(?:api|access|private)_?key|(?:^|_)(?:pass|pwd|pw|key|pat|auth|creds?)$/;
/** The variables whose values may be shown. */
function openVariablesOf(all, session) {
    const set = all.filter(({ value }) => (0,values_value/* isWhollyKnown */.nH)(value) && value.kind !== 'null');
    const hidden = hiddenNames(set, session);
    const variables = set
        .filter(({ name }) => !hidden.has(name))
        .map(({ name, value, range }) => ({ name, text: textOf(value), place: sourceLineOf(range, session.host.env) }));
    return { variables, hiddenVariables: hidden.size };
}
function hiddenNames(variables, session) {
    const hidden = new Set(variables.filter((variable) => mayBeSecret(variable, session)).map(({ name }) => name));
    // A legacy default can be computed from other variables, and the result may be too short to have been masked.
    const uses = variables.map(({ name, default: written }) => ({
        name,
        used: written?.kind === 'string' ? (0,user_calls/* namesUsedIn */.n)(written.value) : [],
    }));
    // A set's loop also visits what is added on the way, so this follows chains of any length.
    for (const secret of hidden) {
        for (const { name } of uses.filter(({ used }) => used.includes(secret)))
            hidden.add(name);
    }
    return hidden;
}
function mayBeSecret({ name, value, sensitive }, { redactor }) {
    if (sensitive || (0,values_value/* containsSensitive */.WW)(value))
        return true;
    if (value.kind !== 'bool' && isCredentialName(name))
        return true;
    return [...(0,values_value/* walkValue */.VE)(value)].some((part) => {
        if (part.kind === 'mapping')
            return [...part.entries.keys()].some((key) => isCredentialName(key) || redactor.holdsSecret(key));
        return (part.kind === 'string' || part.kind === 'number') && redactor.holdsSecret(part.value.toString());
    });
}
function isCredentialName(name) {
    const inSnakeCase = name.replace(/(?<=[a-z])(?=[A-Z])|-/g, '_').toLowerCase();
    return CREDENTIAL_NAME.test(inSnakeCase);
}
function textOf(value) {
    return value.kind === 'string' ? value.value : JSON.stringify((0,plain/* toPlain */.U)(value));
}

;// CONCATENATED MODULE: ./src/engine/provenance/trace.ts




/** Finds out what each build is made from. The keys of both maps are the builds' positions. */
async function traceBuilds(template, histories) {
    const { session } = template.workspace;
    const variables = openVariablesOf(template.variables, session);
    const traced = new Map();
    for (const planned of template.builds) {
        const { position, builder } = planned.build;
        const place = sourceLineOf(builder.range, session.host.env);
        const base = await traceBase(planned, histories.get(position)?.baseId || undefined, template);
        traced.set(position, {
            forResult: { template: place, base: base?.whole, ...variables },
            forRecord: { template: place, base: base?.withoutVariables },
        });
    }
    return traced;
}
async function traceBase(planned, foundId, { variables, workspace }) {
    const name = await baseNameOf(planned);
    if (name === undefined && foundId === undefined)
        return undefined;
    const place = name && sourceLineOf(name.range, workspace.session.host.env);
    // An id could give away a name that is secret. One that only repeats the name adds nothing.
    const isWorthShowing = name === undefined || (name.text !== undefined && name.text !== foundId);
    const id = isWorthShowing ? foundId : undefined;
    // The id of an ISO is its checksum, which a variable often gives.
    const isFromVariable = (text) => variables.some(({ value }) => JSON.stringify((0,plain/* toPlain */.U)(value) ?? '')
        .toLowerCase()
        .includes(text.toLowerCase()));
    return {
        whole: { name: name?.text, id, place },
        withoutVariables: {
            name: name?.isLiteral ? name.text : undefined,
            id: id?.split(/,? /).some(isFromVariable) ? undefined : id,
            place,
        },
    };
}


/***/ }),

/***/ 16223:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ workflowRunOf),
/* harmony export */   v: () => (/* binding */ repositoryPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// What a record keeps of the GitHub workflow run that made it. Outside a workflow, all of this is undefined.


function workflowRunOf(env) {
    const { GITHUB_RUN_ID: id, GITHUB_RUN_NUMBER: number, GITHUB_RUN_ATTEMPT: attempt, GITHUB_SHA: commit } = env;
    return id ? { id, number, attempt, commit } : undefined;
}
/**
 * The path that an absolute file has in the workflow's repository, which may be checked out in a folder of the
 * workspace. It is undefined for a file outside the workspace, in a submodule or in a checkout of another repository.
 */
function repositoryPathOf(file, env) {
    if (!env.GITHUB_WORKSPACE)
        return undefined;
    const workspace = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE);
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workspace, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    if (parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative))
        return undefined;
    for (let depth = parts.length - 1; depth >= 0; depth--) {
        const gitFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace, ...parts.slice(0, depth), '.git');
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(gitFolder))
            continue;
        const origin = originOf(gitFolder);
        const isOurs = origin === undefined ? depth === 0 : namesRepository(origin, env.GITHUB_REPOSITORY ?? '');
        return isOurs ? parts.slice(depth).join('/') : undefined;
    }
    // Without Git on the runner, actions/checkout unpacks an archive.
    return parts.join('/');
}
function originOf(gitFolder) {
    try {
        const config = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gitFolder, 'config'), 'utf8');
        return /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
    }
    catch {
        // In a submodule, `.git` is a file.
        return undefined;
    }
}
function namesRepository(url, repository) {
    const ownerAndName = url
        .replace(/\.git$/, '')
        .split(/[/:]/)
        .slice(-2)
        .join('/');
    return ownerAndName.toLowerCase() === repository.toLowerCase();
}


/***/ }),

/***/ 48137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ namesUsedIn)
/* harmony export */ });
/* harmony import */ var _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54827);
/* harmony import */ var _go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5390);


/**
 * Lists the variable names that a text passes to `{{user}}` as literals. Text that does not parse is reported later,
 * when it is rendered.
 */
function namesUsedIn(text) {
    if (!text.includes('{{'))
        return [];
    try {
        return (0,_go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGoTemplate */ .a)(text).calls.flatMap(({ name, literal }) => name === 'user' && literal !== undefined ? [literal] : []);
    }
    catch (error) {
        if (error instanceof _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TemplateError */ .$)
            return [];
        throw error;
    }
}


/***/ })

};
;