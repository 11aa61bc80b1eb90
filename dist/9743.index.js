"use strict";
exports.id = 9743;
exports.ids = [9743];
exports.modules = {

/***/ 3135:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ TAGGED),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   KZ: () => (/* binding */ EXPORTED),
/* harmony export */   UZ: () => (/* binding */ imageArtifact),
/* harmony export */   W1: () => (/* binding */ IMAGE)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83933);


/** Packer's names for the kinds of Docker artifact. */
const EXPORTED = 'packer.docker';
const IMAGE = 'packer.post-processor.docker-import';
const TAGGED = 'packer.post-processor.docker-tag';
function imageArtifact(docker, facts) {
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
            // An image is also removed after a cancel, when the build's own signal has aborted.
            const remover = docker.with({ signal: new AbortController().signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_1__/* .CLEANUP_WATCH_TIMING */ .ud });
            await remover.output(['rmi', id]);
            if (await remover.inspectImage(id))
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Docker still has the image ${id} after "rmi".`);
        },
    };
}
/** Reads the tags from the artifact's state, which the official plugin's artifacts have too. */
async function tagsOf(artifact) {
    const tags = await artifact.state('docker_tags');
    return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}


/***/ }),

/***/ 70539:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lb: () => (/* binding */ buildToEnd),
  XY: () => (/* binding */ exchangeWithRegistry),
  z: () => (/* binding */ printedImageId),
  nd: () => (/* binding */ streamArchive)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/components/docker/engine-identity.ts
var engine_identity = __webpack_require__(73478);
;// CONCATENATED MODULE: ./src/components/docker/tar-end.ts
const BLOCK = 512;
const SIZE_FIELD = [124, 136];
const TYPE_FIELD = 156;
/** An entry of this type holds PAX settings for the next one, such as a size of 8 GiB or more. */
const PAX_TYPE = 'x'.charCodeAt(0);
const LARGEST_PAX_ENTRY = 1024 * 1024;
/**
 * Follows a tar stream from header to header, without copying the files, to see whether it reaches the two empty blocks
 * that end an archive. The last bytes alone would not tell, since a file may hold zeros too.
 */
class TarEndFinder {
    #bytesToSkip = 0;
    #wanted = { bytes: BLOCK, isPax: false };
    #collected = Buffer.alloc(0);
    #nextSize;
    #emptyBlocks = 0;
    #isDamaged = false;
    get hasEnded() {
        return this.#emptyBlocks >= 2;
    }
    add(chunk) {
        let offset = 0;
        while (offset < chunk.length && !this.hasEnded && !this.#isDamaged) {
            const skipped = Math.min(this.#bytesToSkip, chunk.length - offset);
            this.#bytesToSkip -= skipped;
            offset += skipped;
            const piece = chunk.subarray(offset, offset + this.#wanted.bytes - this.#collected.length);
            offset += piece.length;
            this.#collected = Buffer.concat([this.#collected, piece]);
            if (this.#collected.length < this.#wanted.bytes)
                return;
            if (this.#wanted.isPax)
                this.#readPax(this.#collected);
            else
                this.#readHeader(this.#collected);
            this.#collected = Buffer.alloc(0);
        }
    }
    #readHeader(header) {
        this.#emptyBlocks = header.every((byte) => byte === 0) ? this.#emptyBlocks + 1 : 0;
        if (this.#emptyBlocks > 0)
            return;
        const size = this.#nextSize ?? sizeIn(header);
        this.#nextSize = undefined;
        this.#isDamaged = !(size >= 0);
        const bytes = Math.ceil(size / BLOCK) * BLOCK;
        if (header[TYPE_FIELD] === PAX_TYPE && bytes > 0 && bytes <= LARGEST_PAX_ENTRY)
            this.#wanted = { bytes, isPax: true };
        else
            this.#bytesToSkip = bytes;
    }
    #readPax(settings) {
        const size = /(?:^|\n)\d+ size=(\d+)\n/.exec(settings.toString('latin1'))?.[1];
        this.#nextSize = size === undefined ? undefined : Number(size);
        this.#wanted = { bytes: BLOCK, isPax: false };
    }
}
/** The size is octal text, or a binary number if its first bit is set. */
function sizeIn(header) {
    const field = header.subarray(...SIZE_FIELD);
    if (field.readUInt8(0) >= 0x80)
        return Number(field.readBigUInt64BE(4));
    return Number.parseInt(field.toString('latin1').replaceAll('\0', '').trim() || '0', 8);
}

;// CONCATENATED MODULE: ./src/components/docker/checked-commands.ts
// The `docker` program exits with status 0 whenever the engine's answer ends tidily, even if it ends early, as when the
// engine fails in mid-stream or a proxy closes the stream for it. So each result is checked for a sign of its end.






const DIGEST = /(?:digest: |manifest-|index-)sha\d+:[\da-f]{64}/i;
const IMAGE_ID_LINE = /^(?:sha256:)?[\da-f]{64}$/gm;
/** Runs `export` or `save` into `sink`. */
async function streamArchive(docker, args, sink) {
    const archive = new TarEndFinder();
    await observing(sink, (chunk) => archive.add(chunk), (stdout) => docker.stream(args, stdout));
    if (!archive.hasEnded)
        throw endedEarly(docker, args[0], 'the end of the archive');
}
/** Runs `push` or `pull`, whose progress goes to `shown`. */
async function exchangeWithRegistry(docker, args, shown) {
    const printed = new capture/* OutputTail */.gY(16_000);
    await observing(shown, (chunk) => printed.write(chunk), (stdout) => docker.stream(args, stdout));
    if (DIGEST.test(printed.text))
        return;
    // Podman prints no digest, so there we can only trust the exit status.
    if (await (0,engine_identity/* hasStableId */.TD)(docker, await (0,engine_identity/* identifyEngine */.px)(docker)))
        throw endedEarly(docker, args[0], "the image's digest");
}
/** Runs `build`. Its id file does not prove success: a build that is cut off writes the id of its last finished stage. */
async function buildToEnd(docker, args, shown) {
    const printed = new capture/* OutputTail */.gY(16_000);
    // Only the classic builder prints "Step 1/". BuildKit and Podman notice an early end themselves.
    const seen = { classicStep: false };
    const observe = (chunk) => {
        seen.classicStep ||= /^Step 1\/\d+ : /m.test(printed.text + chunk.toString());
        printed.write(chunk);
    };
    await observing(shown.stdout, observe, async (stdout) => {
        const status = await docker.run(args, { stdout, stderr: shown.stderr });
        if (status !== 0)
            throw docker.failure(args, status, '');
    });
    if (seen.classicStep && !printed.text.includes('Successfully built '))
        throw endedEarly(docker, 'build', 'its last step');
}
/** The id of the image that `build`, `commit` or `import` made, from what it printed. */
function printedImageId(docker, command, printed) {
    const id = printed.match(IMAGE_ID_LINE)?.at(-1);
    if (id === undefined)
        throw endedEarly(docker, command, "the image's id");
    return id;
}
/** Gives `write` a stream that shows each chunk to `observe` on its way to `sink`. */
async function observing(sink, observe, write) {
    const observer = new external_node_stream_.Writable({
        write(chunk, _encoding, done) {
            observe(chunk);
            if (sink === undefined || sink.write(chunk))
                done();
            else
                sink.once('drain', done);
        },
    });
    // The program's runner listens for errors only while it runs, and the sink's owner sees later ones itself.
    observer.on('error', () => undefined);
    const passOn = (error) => void observer.destroy(error);
    sink?.on('error', passOn);
    try {
        await write(observer);
        await (0,promises_.finished)(observer.end());
    }
    finally {
        sink?.off('error', passOn);
    }
}
function endedEarly({ program }, command, missing) {
    return new failure/* Failure */.HR(`"${program} ${command ?? ''}" did not finish: the engine's answer ended before ${missing}.`);
}


/***/ }),

/***/ 73478:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TD: () => (/* binding */ hasStableId),
/* harmony export */   eo: () => (/* binding */ isPodman),
/* harmony export */   hK: () => (/* binding */ isSameEngine),
/* harmony export */   px: () => (/* binding */ identifyEngine),
/* harmony export */   sk: () => (/* binding */ describeEngine)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16578);

const INFO = ['info', '--format', '{{json .}}'];
/** Undefined if the engine will not say, as behind a proxy that allows only some requests. Throws if it is unreachable. */
async function identifyEngine(docker) {
    const { status, stdout, stderr } = await docker.capture(INFO);
    const { ID, Name, DockerRootDir, ServerErrors = [], host, store } = parseFacts(stdout);
    const root = DockerRootDir || store?.graphRoot;
    if (root)
        return { id: ID || undefined, hostname: Name ?? host?.hostname ?? '', root };
    // Some versions of Docker put the error in the JSON, and exit with status 0.
    const said = stderr || ServerErrors.join(' ');
    if (_client_js__WEBPACK_IMPORTED_MODULE_0__/* .UNREACHABLE */ .Dr.test(said))
        throw docker.failure(INFO, status || 1, said);
    return undefined;
}
/** Whether the identity came from the `podman` program, under any name. */
function isPodman(engine) {
    return engine !== undefined && engine.id === undefined;
}
function parseFacts(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}
/** Podman has no id, and its Docker-compatible socket makes up a new one for each answer. */
async function hasStableId(docker, engine) {
    return engine?.id !== undefined && engine.id === (await identifyEngine(docker))?.id;
}
/** `found` is the identity that the engine behind `docker` has just reported. */
async function isSameEngine(docker, found, wanted) {
    if (found.root !== wanted.root)
        return false;
    if (found.id !== undefined && found.id === wanted.id)
        return true;
    return found.hostname === wanted.hostname && !(await hasStableId(docker, found));
}
function describeEngine({ id, hostname, root }) {
    return id === undefined ? `the engine in ${root} on ${hostname}` : `the engine ${id} (${root} on ${hostname})`;
}


/***/ }),

/***/ 96387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ loginSchema),
/* harmony export */   r: () => (/* binding */ loginChecks)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);

const loginSchema = {
    login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
    }),
    login_server: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The registry. Docker Hub unless set.' }),
    login_username: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The user for `login`.' }),
    login_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The password or token for `login`.' }),
    ecr_login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
    aws_access_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
    aws_secret_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
    aws_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
    aws_profile: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
    aws_force_use_public_ecr: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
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


/***/ }),

/***/ 93495:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkLocalImage: () => (/* binding */ checkLocalImage),
/* harmony export */   checkPushedTags: () => (/* binding */ checkPushedTags),
/* harmony export */   checksOfDockerPlugin: () => (/* binding */ checksOfDockerPlugin)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19107);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3135);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16578);
/* harmony import */ var _login_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96387);
/* harmony import */ var _registry_login_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84220);






/** The engine pushes to these over plain HTTP by itself, but "docker manifest" has to be told. */
const ON_LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?\//;
const NOT_IN_REGISTRY = /no such manifest|manifest unknown|name unknown/i;
/** Whether each tag that was pushed still leads to the manifest that was pushed. Nothing is pulled. */
async function checkPushedTags(config, { id, builderId, tags = [], digest }, context) {
    if (digest === undefined) {
        const mayBePushed = builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .IMAGE */ .W1 && !id.startsWith('sha256:');
        if (mayBePushed)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('Its record has no digest to compare.');
        return undefined;
    }
    return (0,_registry_login_js__WEBPACK_IMPORTED_MODULE_5__/* .withRegistryLogin */ .V)(config, new _client_js__WEBPACK_IMPORTED_MODULE_3__/* .DockerClient */ .al(config.docker_path, context), context, async (docker) => {
        // "docker manifest" does not show the digest of a list of manifests, so the manifests themselves are compared.
        const pushed = await manifestOf(`${id.replace(/:[^:/]+$/, '')}@${digest}`, docker);
        for (const name of new Set([id, ...tags])) {
            const manifest = await manifestOf(name, docker);
            if (manifest === undefined)
                return { holds: false, reason: `${name} is no longer in its registry` };
            if (manifest !== pushed)
                return { holds: false, reason: `${name} now holds another image than ${digest}` };
        }
        return { holds: true };
    });
}
/** Undefined if the registry says that it has no such image. */
async function manifestOf(name, docker) {
    const args = ['manifest', 'inspect', ...(ON_LOOPBACK.test(name) ? ['--insecure'] : []), '--', name];
    const { status, stdout, stderr } = await docker.capture(args);
    if (status === 0 && stdout !== '')
        return stdout;
    if (NOT_IN_REGISTRY.test(stderr))
        return undefined;
    throw docker.failure(args, status, stderr);
}
async function checkLocalImage({ docker_path }, { id, builderId, files }, context) {
    const isImage = builderId === undefined ? files.length === 0 : builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .IMAGE */ .W1 || builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .TAGGED */ .Bc;
    if (!isImage)
        return undefined;
    const image = await new _client_js__WEBPACK_IMPORTED_MODULE_3__/* .DockerClient */ .al(docker_path, context).inspectImage(id);
    return image === undefined ? { holds: false, reason: `Docker no longer has its image ${id}` } : { holds: true };
}
/** `type` starts with the name that the template gave the plugin. */
function checksOfDockerPlugin(type, block) {
    const config = (0,_sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .readOptions */ .Tt)({ ..._login_options_js__WEBPACK_IMPORTED_MODULE_4__/* .loginSchema */ .X, ..._client_js__WEBPACK_IMPORTED_MODULE_3__/* .dockerPathSchema */ .tC }, block);
    return {
        checkLocal: (artifact, context) => checkLocalImage(config, artifact, context),
        ...(type.endsWith('-push') && {
            checkPublished: (artifact, context) => checkPushedTags(config, artifact, context),
        }),
    };
}


/***/ }),

/***/ 84220:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ withRegistryLogin)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var client = __webpack_require__(16578);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/components/docker/login-config.ts



const DOCKER_HUB = 'docker.io';
/** Podman has a file of its own, since it cannot read what `restoreCredentialStore` writes. */
const PODMAN_AUTH_FILE = 'podman-auth.json';
/**
 * Fills `folder` with a Docker config that works as the user's own does, since one Dockerfile may use several
 * registries. Credentials for `replacedRegistry` are left out, and a new log-in there is kept in `folder` alone.
 */
async function writeLoginConfig(folder, replacedRegistry, host) {
    const own = ownFolder(host);
    const { auths, credsStore, credHelpers, ...settings } = await readConfig(external_node_path_default().join(own, 'config.json'));
    const isKept = ([server]) => replacedRegistry === undefined || registryOf(server) !== registryOf(replacedRegistry);
    const keptAuths = Object.entries(auths ?? {}).filter(isKept);
    // A store for all registries would also receive our password, so it is named for each of the others instead.
    const inStore = credsStore ? keptAuths.map(([server]) => [server, credsStore]) : [];
    const config = {
        ...settings,
        // With no entry at all, Docker would pick the system's credential store and keep the password there.
        auths: { 'packwright.invalid': {}, ...Object.fromEntries(keptAuths) },
        credHelpers: Object.fromEntries([...inStore, ...Object.entries(credHelpers ?? {}).filter(isKept)]),
    };
    for (const name of ['config.json', PODMAN_AUTH_FILE])
        await promises_default().writeFile(external_node_path_default().join(folder, name), JSON.stringify(config), { mode: 0o600 });
    // The folders hold contexts, builders and plugins. The PEM files are for an engine that is reached by TLS.
    // One that cannot be read is left out, and Docker says so if it needs it.
    for (const entry of await promises_default().readdir(own, { withFileTypes: true }).catch(() => [])) {
        const from = external_node_path_default().join(own, entry.name);
        const to = external_node_path_default().join(folder, entry.name);
        if (entry.name.endsWith('.pem'))
            await promises_default().copyFile(from, to).catch(() => undefined);
        else if (!entry.isFile() && entry.name !== 'config.json')
            await promises_default().symlink(from, to, 'junction');
    }
}
/** For after the log-in. The user's store may know registries that the user's config does not list. */
async function restoreCredentialStore(folder, host) {
    const { credsStore } = await readConfig(external_node_path_default().join(ownFolder(host), 'config.json'));
    if (!credsStore)
        return;
    const file = external_node_path_default().join(folder, 'config.json');
    const config = await readConfig(file);
    // An empty helper name tells Docker that a registry's credentials are in the file itself.
    const inFile = Object.fromEntries(Object.keys(config.auths ?? {}).map((server) => [server, '']));
    const credHelpers = { ...inFile, ...config.credHelpers };
    await promises_default().writeFile(file, JSON.stringify({ ...config, credsStore, credHelpers }));
}
function ownFolder(host) {
    return (0,sdk_host/* hostPath */.y)(host, host.env.DOCKER_CONFIG || external_node_path_default().join(host.homeDir, '.docker'));
}
async function readConfig(file) {
    try {
        return JSON.parse(await promises_default().readFile(file, 'utf8')) ?? {};
    }
    catch {
        return {};
    }
}
/** A server may be written as a host or as a URL, and Docker Hub has several names. */
function registryOf(server) {
    return server
        .replace(/^https?:\/\//, '')
        .replace(/\/.*/, '')
        .replace(/^(?:index|registry-1)\.docker\.io$/, DOCKER_HUB);
}

;// CONCATENATED MODULE: ./src/components/docker/registry-login.ts




/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
async function withRegistryLogin(config, docker, context, work) {
    if (!config.login && !config.ecr_login)
        return work(docker);
    const { username, password } = await credentialsFor(config, context);
    return (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        // With no password, Docker logs in with the credentials that the user has stored.
        const replacedRegistry = password === undefined ? undefined : (config.login_server ?? DOCKER_HUB);
        await writeLoginConfig(folder, replacedRegistry, context.host);
        // Podman reads the second variable in preference to the first.
        const env = { DOCKER_CONFIG: folder, REGISTRY_AUTH_FILE: external_node_path_default().join(folder, PODMAN_AUTH_FILE) };
        const isolated = docker.with({ env });
        context.ui.message('Logging in...');
        const args = [
            'login',
            ...(0,client/* flagsFor */.tb)('username', username),
            ...(password === undefined ? [] : ['--password-stdin']),
            ...(config.login_server === undefined ? [] : ['--', config.login_server]),
        ];
        await isolated.output(args, password ?? '');
        await restoreCredentialStore(folder, context.host);
        return work(isolated);
    });
}
async function credentialsFor(config, context) {
    if (!config.ecr_login)
        return { username: config.login_username, password: config.login_password };
    const { ecrCredentials } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(4026), __webpack_require__.e(4263)]).then(__webpack_require__.bind(__webpack_require__, 24263));
    return ecrCredentials(config, context);
}


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        const identity = JSON.stringify([severity, summary, detail, subject?.file.name, subject?.start, subject?.end]);
        if (!this.#byIdentity.has(identity))
            this.#byIdentity.set(identity, diagnostic);
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(code, summary, detail, subject) {
        this.add({ severity: 'error', code, summary, detail, subject });
    }
    warning(code, summary, detail, subject) {
        this.add({ severity: 'warning', code, summary, detail, subject });
    }
    notice(code, summary, detail, subject) {
        this.add({ severity: 'notice', code, summary, detail, subject });
    }
    get all() {
        return [...this.#byIdentity.values()];
    }
    /** Counts repeats too, so a caller can tell whether the work it just did went wrong. */
    get errorCount() {
        return this.#errorCount;
    }
    get hasErrors() {
        return this.#errorCount > 0;
    }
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

/***/ 19107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ implementsOption),
/* harmony export */   Sn: () => (/* binding */ sensitiveOptionsOf),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   e$: () => (/* binding */ sameInputsAs)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70490);
// What Packwright knows about the components of HashiCorp's plugins, beyond what the plugin protocol tells it.


/** Empty for a built-in, whose schema tells, and for a plugin that we know nothing about. */
async function sensitiveOptionsOf(configured) {
    const hosted = configured ?? {};
    return (await hosted.sensitiveOptions?.()) ?? new Set();
}
/** Whether the built-in with that schema implements the option. */
function implementsOption(schema, name) {
    const shape = schema?.[name]?.shape;
    return shape !== undefined && shape.kind !== 'refused';
}
/** Discards a built-in's errors about a block, since the plugin that runs the block has accepted it. */
class IgnoredDiagnostics extends _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r {
    add() {
        // Nothing is kept.
    }
}
function lenient(context) {
    return { ...context, diagnostics: new IgnoredDiagnostics(), addSecret: () => undefined };
}
function withoutRefusedOptions(schema, { range, entries }) {
    return { range, entries: new Map([...entries].filter(([name]) => schema?.[name]?.shape.kind !== 'refused')) };
}
/** Reads the options of a plugin's block that a built-in's schema has too. */
function readOptions(schema, { settings, context }) {
    return (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, withoutRefusedOptions(schema, settings), lenient(context));
}
/** The plugin's component has the inputs that the built-in would have for the same block. */
function sameInputsAs(builtIn) {
    const schema = builtIn.schema;
    return {
        schema,
        async inputs({ settings, context }, run) {
            const configured = await builtIn.configure(withoutRefusedOptions(schema, settings), lenient(context));
            return (await configured?.inputs(run)) ?? {};
        },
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

/***/ 2327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   jK: () => (/* binding */ draftPath)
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
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66580);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        const draft = await draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target));
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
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
/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
async function draftPath(folder) {
    const isMissing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder).then(() => false, (error) => (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT');
    if (isMissing && node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder) !== folder)
        return draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder));
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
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
        // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
        const cause = isSystemError(sink.errored) ? sink.errored : error;
        sink.destroy();
        await closed.catch(() => undefined);
        throw cause;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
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