"use strict";
exports.id = 6554;
exports.ids = [6554,6922];
exports.modules = {

/***/ 27568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ }),

/***/ 60894:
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
    // A range matches a prerelease only if its bound is a prerelease of the same version.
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
    const left = a.split('.');
    const right = b.split('.');
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numeric labels are ordered by value, and come before all other labels. */
function compareLabels(a, b) {
    const aIsNumber = /^\d+$/.test(a);
    const bIsNumber = /^\d+$/.test(b);
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 94495:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installPlugin: () => (/* binding */ installPlugin)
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
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/http/client.ts
var client = __webpack_require__(33563);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/plugins/store/installed.ts + 2 modules
var store_installed = __webpack_require__(6384);
// EXTERNAL MODULE: ./src/plugins/store/layout.ts
var layout = __webpack_require__(36726);
// EXTERNAL MODULE: ./node_modules/yauzl/index.js
var yauzl = __webpack_require__(20663);
;// CONCATENATED MODULE: ./src/plugins/install/archive.ts




const MAX_BINARY_GIB = 2;
/** Writes one entry of a zip file to `target`. An archive with a path that leads out of it is refused whole. */
async function extractEntry(archive, name, target, signal) {
    let zip;
    try {
        const opened = await new Promise((resolve, reject) => {
            yauzl.open(archive, { autoClose: false, lazyEntries: true }, (error, file) => error ? reject(error) : resolve(file));
        });
        zip = opened;
        const entry = await findEntry(opened, name);
        if (entry === undefined)
            throw new failure/* Failure */.HR(`it has no file called ${name}`);
        // yauzl fails an entry that grows past the size that it states.
        if (entry.uncompressedSize > MAX_BINARY_GIB * 2 ** 30)
            throw new failure/* Failure */.HR(`${name} is larger than the limit of ${MAX_BINARY_GIB} GiB`);
        const content = await new Promise((resolve, reject) => {
            opened.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
        });
        await (0,promises_.pipeline)(content, external_node_fs_default().createWriteStream(target, { mode: 0o755 }), { signal });
    }
    catch (cause) {
        signal.throwIfAborted();
        throw new failure/* Failure */.HR(`The archive cannot be used: ${(0,failure/* messageOf */.bD)(cause)}.`, { cause });
    }
    finally {
        zip?.close();
    }
}
/** Reads on past the entry, since yauzl checks each name only as it comes to it. */
function findEntry(zip, name) {
    return new Promise((resolve, reject) => {
        let found;
        zip.on('error', reject).on('end', () => resolve(found));
        zip.on('entry', (entry) => {
            if (entry.fileName === name)
                found = entry;
            zip.readEntry();
        });
        zip.readEntry();
    });
}

// EXTERNAL MODULE: ./src/system/http/retry.ts
var retry = __webpack_require__(33692);
;// CONCATENATED MODULE: ./src/plugins/install/origin.ts



function shownUrl(url) {
    const { origin, pathname } = new URL(url);
    return origin + pathname;
}
class NotFound extends failure/* Failure */.HR {
}
/** Throws for any answer but success. */
async function download(url, context) {
    const response = await (0,retry/* httpRequestWithRetries */.q)(url, context);
    if (response.status === 200)
        return response;
    response.body.destroy();
    const message = `${shownUrl(url)} answered with status ${response.status}.`;
    throw response.status === 404 ? new NotFound(message) : new failure/* Failure */.HR(message);
}
async function jsonOf(response) {
    const text = (await (0,client/* readBody */.x8)(response)).toString();
    try {
        return JSON.parse(text);
    }
    catch {
        throw new failure/* Failure */.HR(`${shownUrl(response.url)} did not answer with JSON.`);
    }
}

// EXTERNAL MODULE: ./src/sdk/hints.ts
var hints = __webpack_require__(7966);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/plugins/wire/fields.ts
var fields = __webpack_require__(42503);
;// CONCATENATED MODULE: ./src/plugins/install/github.ts





const GITHUB_API = 'https://api.github.com';
const MOST_PAGES = 100;
const LIMIT_STATUSES = [403, 429];
function github(owner, repository, context) {
    const headers = {
        accept: 'application/vnd.github+json',
        ...(context.githubToken && { authorization: `Bearer ${context.githubToken}` }),
    };
    return {
        name: 'github.com',
        async versions() {
            const versions = [];
            let url = `${GITHUB_API}/repos/${owner}/${repository}/git/matching-refs/tags?per_page=100`;
            for (let page = 0; url?.startsWith(`${GITHUB_API}/`) && page < MOST_PAGES; page++) {
                const response = await (0,retry/* httpRequestWithRetries */.q)(url, { ...context, headers }, { retriesAnswer });
                if (response.status !== 200)
                    throw await refusal(response, `${owner}/${repository}`, context);
                const refs = await jsonOf(response);
                for (const ref of Array.isArray(refs) ? refs : [])
                    versions.push((0,fields/* asText */.e1)((0,fields/* asRecord */.qY)(ref).ref).replace(/^refs\/tags\/v?/, ''));
                url = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
            }
            return versions;
        },
        release: (version) => ({
            folder: `https://github.com/${owner}/${repository}/releases/download/v${version}/`,
            checksums: `${repository}_v${version}_SHA256SUMS`,
            archive: `${repository}_v${version}_${layout/* API_VERSION */.mG}_${layout/* PLATFORM */.i9}.zip`,
        }),
    };
}
/** GitHub may ban a client that asks again while it is limited, so we retry only when it says how long to wait. */
function retriesAnswer(response) {
    return LIMIT_STATUSES.includes(response.status) ? 'retry-after' in response.headers : (0,retry/* isTransient */.d)(response);
}
async function refusal(response, repository, { githubToken }) {
    const { status } = response;
    const reason = await jsonOf(response).then((answer) => (0,fields/* asText */.e1)((0,fields/* asRecord */.qY)(answer).message), () => '');
    if (status === 404)
        return new failure/* Failure */.HR(`GitHub has no repository ${repository}.`);
    if (status === 401)
        return new failure/* Failure */.HR('GitHub refused the token in PACKER_GITHUB_API_TOKEN, or the "github-token" input.');
    const seconds = secondsLimited(response, reason);
    if (seconds === undefined)
        return new failure/* Failure */.HR(`GitHub answered with status ${status} for ${repository}${reason ? `: ${reason}` : '.'}`);
    const wait = seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute';
    const advice = githubToken ? '' : ' A token in PACKER_GITHUB_API_TOKEN raises it.';
    return new failure/* Failure */.HR(`GitHub's rate limit is reached. Try again in ${wait}.${advice}`);
}
/** A secondary limit may come with no header at all, and then lasts a minute. */
function secondsLimited({ status, headers }, reason) {
    if (!LIMIT_STATUSES.includes(status))
        return undefined;
    if (headers['retry-after'] !== undefined)
        return Number(headers['retry-after']);
    if (headers['x-ratelimit-remaining'] === '0')
        return Number(headers['x-ratelimit-reset']) - Date.now() / 1000;
    return status === 429 || /rate limit/i.test(reason) ? 60 : undefined;
}

;// CONCATENATED MODULE: ./src/plugins/install/origins.ts







const RELEASES_SITE = 'https://releases.hashicorp.com';
/** The places that a plugin can be downloaded from, in the order to try them. */
function originsOf(source, context) {
    const repository = requirement/* BINARY_PREFIX */.PT + (0,requirement/* pluginName */.NQ)(source);
    const mirror = context.host.env.PACKWRIGHT_PLUGIN_MIRROR;
    if (mirror)
        return [releasesSite(mirror.replace(/\/+$/, ''), repository, context)];
    const [site, owner = '', ...rest] = source.split('/');
    if (site !== 'github.com' || rest.length !== 1) {
        throw new failure/* Failure */.HR(`Only sources of the form github.com/OWNER/NAME can be downloaded. ${(0,hints/* hintsFor */.u)(context.host).installFromFile}, or set PACKWRIGHT_PLUGIN_MIRROR.`);
    }
    // HashiCorp's site knows plugins by name alone. For another owner's fork it would serve HashiCorp's binary.
    return [
        ...(owner === 'hashicorp' ? [releasesSite(RELEASES_SITE, repository, context)] : []),
        github(owner, repository, context),
    ];
}
function releasesSite(base, repository, context) {
    if (!URL.canParse(base))
        throw new failure/* Failure */.HR('PACKWRIGHT_PLUGIN_MIRROR is not a URL.');
    return {
        name: new URL(base).host,
        async versions() {
            const index = new fields/* Fields */.C8(await jsonOf(await download(`${base}/${repository}/index.json`, context)));
            return Object.values((0,fields/* asRecord */.qY)(index.get('versions'))).map((entry) => (0,fields/* asText */.e1)((0,fields/* asRecord */.qY)(entry).version));
        },
        release: (version) => ({
            folder: `${base}/${repository}/${version}/`,
            checksums: `${repository}_${version}_SHA256SUMS`,
            archive: `${repository}_${version}_${layout/* PLATFORM */.i9}.zip`,
        }),
    };
}

// EXTERNAL MODULE: ./src/plugins/install/place.ts
var place = __webpack_require__(73419);
;// CONCATENATED MODULE: ./src/plugins/install/install.ts













const RELEASE = /^\d+\.\d+\.\d+$/;
const EXACT_VERSION = /^\s*=?\s*v?\d+\.\d+\.\d+\s*$/;
const DOWNLOAD_ATTEMPTS = 3;
const FIRST_DELAY = 500;
/** Makes no request if a version that fits is installed, unless asked to. Throws `Failure`. */
async function installPlugin(request, context) {
    const { source, version: constraint, upgrade, force } = request;
    const store = new store_installed/* PluginStore */.df(context);
    const { plugin: present } = await store.choose(store.matching(source, constraint));
    if (present && !upgrade && !force)
        return { ...present, isNew: false };
    const isWanted = (version) => RELEASE.test(version) &&
        (0,store_installed/* meets */.D)(version, constraint) &&
        (upgrade || !present || !RELEASE.test(present.version) || version === present.version);
    const problems = [];
    let fallbackReason;
    for (const origin of originsOf(source, context)) {
        const offered = await origin.versions().catch((error) => {
            context.signal.throwIfAborted();
            problems.push((0,failure/* messageOf */.bD)(error));
            // An origin that does not list the plugin has nothing newer, and an exact version is the same everywhere.
            if (!(error instanceof NotFound) && !EXACT_VERSION.test(constraint))
                fallbackReason = `${origin.name} failed: ${(0,failure/* messageOf */.bD)(error).replace(/\.?$/, '.')}`;
            return undefined;
        });
        const versions = offered?.filter(isWanted).sort(store_installed/* newestFirst */.ll) ?? [];
        for (const version of versions) {
            if (present && !force && (0,store_installed/* newestFirst */.ll)(version, present.version) >= 0)
                return { ...present, isNew: false, fallbackReason };
            const installed = await installRelease(source, version, origin, context).catch((error) => {
                // A version's tag can exist before its files are published, so try the next older version.
                if (!(error instanceof NotFound || error instanceof place/* UnfitRelease */.iz))
                    throw error;
                context.signal.throwIfAborted();
                context.ui.message(`Passing over ${source} ${version}. ${error.message}`);
                return undefined;
            });
            if (installed !== undefined)
                return { ...installed, isNew: true, fallbackReason };
        }
        const lack = versions.length > 0 ? `can be used on ${layout/* PLATFORM */.i9}` : `fits "${constraint}"`;
        if (offered !== undefined)
            problems.push(`No release on ${origin.name} ${lack}.`);
    }
    throw new failure/* Failure */.HR(problems.join(' '));
}
/** Returns undefined if the release has no archive for this platform. */
async function installRelease(source, version, origin, context) {
    const { folder, checksums, archive } = origin.release(version);
    const listing = (await (0,client/* readBody */.x8)(await download(folder + checksums, context))).toString();
    const digest = listing
        .split('\n')
        .map((line) => line.trim().split(/\s+\*?/))
        .find(([, file]) => file === archive)?.[0];
    if (digest === undefined)
        return undefined;
    return (0,place/* placePlugin */.F1)({ source, version }, context, async (staging) => {
        const file = external_node_path_default().join(staging.folder, 'release.zip');
        const actual = await fetchArchive(folder + archive, file, context);
        if (actual !== digest.toLowerCase())
            throw new failure/* Failure */.HR(`${shownUrl(folder + archive)} does not match its published checksum.`);
        await extractEntry(file, (0,layout/* binaryName */.fW)(source, version), staging.binary, context.signal);
    });
}
/** Resolves to the archive's SHA-256 digest. A download that breaks off is started again. */
async function fetchArchive(url, file, context) {
    const { ui, signal } = context;
    for (let attempt = 1;; attempt++) {
        const { body, headers } = await download(url, context);
        const progress = ui.progress(external_node_path_default().posix.basename(url), Number(headers['content-length']) || undefined);
        const hash = (0,external_node_crypto_.createHash)('sha256');
        body.on('data', (chunk) => {
            hash.update(chunk);
            progress.add(chunk.length);
        });
        try {
            await (0,promises_.pipeline)(body, external_node_fs_default().createWriteStream(file), { signal });
            return hash.digest('hex');
        }
        catch (cause) {
            if (attempt === DOWNLOAD_ATTEMPTS)
                throw new failure/* Failure */.HR(`The download of ${shownUrl(url)} broke off: ${(0,failure/* messageOf */.bD)(cause)}`, { cause });
        }
        finally {
            progress.close();
        }
        await (0,waiting/* sleep */.yy)(FIRST_DELAY * attempt, signal);
    }
}


/***/ }),

/***/ 73419:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F1: () => (/* binding */ placePlugin),
/* harmony export */   Gd: () => (/* binding */ installFromFile),
/* harmony export */   iz: () => (/* binding */ UnfitRelease)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66922);
/* harmony import */ var _system_fs_file_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56968);
/* harmony import */ var _system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90175);
/* harmony import */ var _store_description_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90448);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);








/** A release that matches its checksum but cannot be used. An older release may be installed in its place. */
class UnfitRelease extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
/**
 * Has `prepare` put a binary in a staging folder, checks it, and moves it into the plugin folder. It counts as installed only
 * once its checksum is there, so a job that shares the folder never sees half a plugin.
 */
async function placePlugin(wanted, context, prepare) {
    const { source } = wanted;
    const root = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .pluginFolder */ .S$)(context.host);
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(root, { recursive: true })
        .then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.installing-')))
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot write to the plugin folder "${root}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`)));
    try {
        const binary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `plugin${_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .EXTENSION */ .Ys}`);
        await prepare({ folder, binary });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().chmod(binary, 0o755);
        const { version } = await (0,_store_description_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlugin */ .d)(binary, context).catch((cause) => {
            throw new UnfitRelease(`The binary cannot be used: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFullStop */ .Qu)((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause))}.`, { cause });
        });
        const name = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .binaryName */ .fW)(source, version);
        if (version !== (wanted.version ?? version))
            throw new UnfitRelease(`The binary says that it is version ${version}.`);
        if ((0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .versionInName */ .vy)(source, name) === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The version "${version}" is neither a release nor ends in -dev.`);
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, ...source.split('/'), name);
        const digest = await (0,_system_fs_file_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .M)(binary, 'sha256', context.signal);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        await (0,_system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(target, context, async () => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rename(binary, target);
            await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(target + _store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP, digest, 0o644);
        });
        return { source, version, path: target };
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    }
}
function installFromFile(source, file, context) {
    return placePlugin({ source }, context, ({ binary }) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().copyFile(file, binary)
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`))));
}


/***/ }),

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ writePrivateFileAtomically),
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
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    await replaceWithDraft(file, target, async (draft) => {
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
    });
}
/** As `writeFileAtomically` with half the system calls, for a private file of our own that has nothing to keep. */
function writePrivateFileAtomically(file, content) {
    return replaceWithDraft(file, file, (draft) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(draft, content, { flag: 'wx', mode: 0o600, flush: true }));
}
/** `file` is the name that an error shows, and `target` is the file that it leads to. */
async function replaceWithDraft(file, target, write) {
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    try {
        await write(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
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

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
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

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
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