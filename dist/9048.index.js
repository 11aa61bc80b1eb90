"use strict";
exports.id = 9048;
exports.ids = [9048];
exports.modules = {

/***/ 49048:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vagrantCloudPostProcessor: () => (/* binding */ vagrantCloudPostProcessor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var sdk_artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/vagrant/box.ts + 2 modules
var box = __webpack_require__(5183);
// EXTERNAL MODULE: ./src/system/http/client.ts
var client = __webpack_require__(33563);
// EXTERNAL MODULE: ./src/system/http/retry.ts
var retry = __webpack_require__(33692);
;// CONCATENATED MODULE: ./src/components/vagrant/cloud-client.ts




/** The service checks a large box before it answers. */
const UPLOAD_MILLISECONDS = 10 * 60_000;
/** The service refused a request, but an earlier attempt at it had no clear answer and may have been carried out. */
class UncertainFailure extends failure/* Failure */.HR {
}
/** Version 2 of the Vagrant Cloud API. */
class CloudClient {
    #access;
    #context;
    constructor(access, context) {
        this.#access = access;
        this.#context = context;
    }
    /** `target` is a path under the API, or a URL that the API gave. The token goes to the API's own origin alone. */
    async call(method, target, content) {
        const { url: base, token } = this.#access;
        const url = new URL(target, base.replace(/\/*$/, '/'));
        const isOwn = url.origin === new URL(base).origin;
        const headers = {
            'content-type': 'application/json',
            ...(token !== undefined && isOwn && { authorization: `Bearer ${token}` }),
        };
        const options = { ...this.#options, method, headers, body: content && JSON.stringify(content) };
        let retries = 0;
        const response = await (0,retry/* httpRequestWithRetries */.q)(url, options, { onRetry: () => retries++ });
        const reply = parseReply(await (0,client/* readBody */.x8)(response));
        if (response.status < 300)
            return reply;
        const said = reply.errors === undefined
            ? ''
            : `: ${[reply.errors]
                .flat()
                .map((error) => (typeof error === 'string' ? error : JSON.stringify(error)))
                .join('; ')}`;
        const message = `${method} ${url.pathname} was answered with status ${response.status}${said}`;
        throw retries > 0 ? new UncertainFailure(message) : new failure/* Failure */.HR(message);
    }
    async upload(file, url) {
        const { size } = await external_node_fs_default().promises.stat(file);
        let progress = this.#context.ui.progress('Uploading the box', size);
        const body = () => {
            progress.close();
            progress = this.#context.ui.progress('Uploading the box', size);
            return external_node_fs_default().createReadStream(file).on('data', (chunk) => progress.add(chunk.length));
        };
        const options = {
            ...this.#options,
            method: 'PUT',
            headers: { 'content-length': String(size) },
            body,
            timeoutMilliseconds: UPLOAD_MILLISECONDS,
        };
        const { status, body: answer } = await (0,retry/* httpRequestWithRetries */.q)(url, options).finally(() => progress.close());
        answer.destroy();
        if (status >= 300)
            throw new failure/* Failure */.HR(`The upload was answered with status ${status}.`);
    }
    get #options() {
        return { ...this.#context, tls: { rejectUnauthorized: !this.#access.skipsTlsCheck } };
    }
}
function parseReply(bytes) {
    try {
        return { ...JSON.parse(bytes.toString()) };
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./src/components/vagrant/cloud.ts










const BUILDER_ID = 'pearkes.post-processor.vagrant-cloud';
const PUBLIC_SERVICE = 'https://vagrantcloud.com/api/v2';
const LARGEST_DIRECT_UPLOAD = 5 * 1024 ** 3;
const WITHDRAW_MILLISECONDS = 30_000;
const schema = {
    box_tag: field/* field */.Z.string({ required: true, doc: 'The box, as `owner/name`. It must exist.' }),
    version: field/* field */.Z.string({ required: true, doc: 'The version, which is made if it is new.' }),
    version_description: field/* field */.Z.string({ doc: 'Its description, in Markdown.' }),
    no_release: field/* field */.Z.bool({ default: false, doc: 'Leaves the version unreleased.' }),
    architecture: field/* field */.Z.string({ doc: "The box's architecture. By default, what its metadata says." }),
    default_architecture: field/* field */.Z.string({ doc: 'The architecture that older Vagrant is given.' }),
    box_checksum: field/* field */.Z.string({ doc: 'The checksum to publish, as `type:digest`.' }),
    box_download_url: field/* field */.Z.template({
        doc: 'Where you host the box, so that nothing is uploaded. It sees `{{ .Provider }}`, `{{ .Architecture }}` and `{{ .ArtifactId }}`.',
    }),
    no_direct_upload: field/* field */.Z.bool({ default: false, doc: 'Uploads through the service, as a box over 5 GiB always is.' }),
    access_token: field/* field */.Z.string({ sensitive: true, doc: 'The token. By default, `VAGRANT_CLOUD_TOKEN`.' }),
    vagrant_cloud_url: field/* field */.Z.string({ default: PUBLIC_SERVICE, doc: 'The API.' }),
    insecure_skip_tls_verify: field/* field */.Z.bool({
        default: false,
        doc: 'Does not check the certificate of a service of your own.',
    }),
};
function refusalOf(builderId) {
    return [box.BOX, 'packer.post-processor.artifice', 'vagrant'].includes(builderId)
        ? undefined
        : 'It needs a box. Put "vagrant" before it in a "post-processors" block.';
}
const vagrantCloudPostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Publishes a box through the Vagrant Cloud API. For the HCP Vagrant Box Registry, the official plugin has a separate ' +
        'post-processor, `vagrant-registry`, which is not built in.',
    schema,
    checks: [
        ({ box_tag }, { error }) => {
            if (!/^[^/]+\/[^/]+$/.test(box_tag))
                error('box_tag', 'Write it as "owner/name".');
        },
        ({ box_checksum }, { error }) => {
            if (!/^\w+:.+$/.test(box_checksum ?? 'a:b'))
                error('box_checksum', 'Write it as "type:digest".');
        },
    ],
    refusal: (_config, { builderId }) => refusalOf(builderId),
    yields: () => BUILDER_ID,
    async run(config, context) {
        const { artifact, host, ui } = context;
        const [box = ''] = artifact.files;
        const refusal = refusalOf(artifact.builderId) ??
            (box.endsWith('.box') ? undefined : "The artifact's first file must end in .box.");
        if (refusal !== undefined)
            throw new failure/* Failure */.HR(refusal);
        const isPublic = config.vagrant_cloud_url === PUBLIC_SERVICE;
        const token = config.access_token ?? (host.env.VAGRANT_CLOUD_TOKEN || host.env.ATLAS_TOKEN || undefined);
        if (token === undefined && isPublic)
            throw new failure/* Failure */.HR('Set "access_token" or VAGRANT_CLOUD_TOKEN.');
        ui.addSecret(token ?? '');
        const access = {
            url: config.vagrant_cloud_url,
            token,
            skipsTlsCheck: config.insecure_skip_tls_verify && !isPublic,
        };
        const clientUnder = (signal) => new CloudClient(access, { ...context, signal });
        const provider = await publish((0,sdk_host/* hostPath */.y)(host, box), config, clientUnder, context);
        return {
            artifact: (0,sdk_artifact/* fileArtifact */.B)(host, {
                builderId: BUILDER_ID,
                id: '',
                description: `'${provider}': ${config.box_tag}`,
                files: [],
            }),
            input: 'keep',
        };
    },
});
/** Resolves to the provider's name. If the upload fails, the provider is deleted again. */
async function publish(file, config, clientUnder, context) {
    const { artifact, ui, signal } = context;
    const client = clientUnder(signal);
    const metadata = await metadataOf(file);
    const name = metadata.provider;
    const architecture = config.architecture ?? metadata.architecture ?? 'unknown';
    const box = `box/${config.box_tag}`;
    const version = `${box}/version/${encodeURIComponent(config.version)}`;
    const findVersion = async () => {
        const { versions } = await client.call('GET', box);
        return (Array.isArray(versions) ? versions : []).find((each) => each.version === config.version);
    };
    const known = await findVersion();
    if (known === undefined) {
        const about = { version: config.version, description: config.version_description };
        await client.call('POST', `${box}/versions`, { version: about }).catch(async (error) => {
            // Another build may have created the version in the meantime.
            if ((await findVersion()) === undefined)
                throw error;
        });
    }
    const url = config.box_download_url?.render({ ArtifactId: artifact.id, Provider: name, Architecture: architecture });
    const [checksum_type, checksum] = config.box_checksum?.split(':') ?? [];
    ui.say(`Publishing ${config.box_tag} ${config.version} for ${name} on ${architecture}`);
    const provider = `${version}/provider/${encodeURIComponent(name)}/${encodeURIComponent(architecture)}`;
    const isDefault = architecture === config.default_architecture;
    const details = { name, url, checksum, checksum_type, architecture, default_architecture: isDefault };
    const existedBefore = known?.providers?.some((each) => each.name === name && each.architecture === architecture);
    await client.call('POST', `${version}/providers`, { provider: details }).catch(async (error) => {
        // A server error may come after the provider was created, and the retry is then refused as a duplicate. The provider
        // is ours if it exists now and did not before.
        if (!(error instanceof UncertainFailure) || existedBefore)
            throw error;
        const isCreated = await client.call('GET', provider).then(Boolean, () => false);
        if (!isCreated)
            throw error;
    });
    try {
        if (url === undefined)
            await uploadBox(file, provider, !config.no_direct_upload, client, context);
    }
    catch (error) {
        await clientUnder(AbortSignal.timeout(WITHDRAW_MILLISECONDS))
            .call('DELETE', provider)
            .catch((problem) => ui.error(`The provider without a box is still there: ${(0,failure/* messageOf */.bD)(problem)}`));
        throw error;
    }
    if (!config.no_release && known?.status !== 'active') {
        await client.call('PUT', `${version}/release`).catch((error) => {
            // Another build of this run may have released the version already.
            if (!/already been released/.test((0,failure/* messageOf */.bD)(error)))
                throw error;
        });
    }
    return name;
}
async function uploadBox(file, provider, prefersDirect, client, { ui }) {
    const isDirect = prefersDirect && external_node_fs_default().statSync(file).size <= LARGEST_DIRECT_UPLOAD;
    const { upload_path: target, callback } = await client.call('GET', `${provider}/upload${isDirect ? '/direct' : ''}`);
    if (typeof target !== 'string')
        throw new failure/* Failure */.HR('The service gave no place to upload to.');
    ui.addSecret(target);
    await client.upload(file, target);
    if (isDirect && typeof callback === 'string')
        await client.call('PUT', callback);
}
async function metadataOf(file) {
    const handle = await external_node_fs_default().promises.open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), { position: 0 });
    const source = handle.createReadStream({ start: 0 });
    const archive = buffer.toString('hex') === '1f8b' ? (0,external_node_stream_.pipeline)(source, (0,external_node_zlib_.createGunzip)(), () => undefined) : source;
    try {
        const { readTextEntry } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(4062)]).then(__webpack_require__.bind(__webpack_require__, 24062));
        const text = await readTextEntry(archive, 'metadata.json');
        const { provider, architecture } = JSON.parse(text ?? '{}');
        if (typeof provider === 'string')
            return { provider, architecture };
    }
    finally {
        source.destroy();
    }
    throw new failure/* Failure */.HR('The box has no metadata.json that names its provider.');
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