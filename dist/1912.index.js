"use strict";
exports.id = 1912;
exports.ids = [1912];
exports.modules = {

/***/ 6211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ll: () => (/* binding */ CloudClient),
/* harmony export */   VH: () => (/* binding */ StatusFailure),
/* harmony export */   mL: () => (/* binding */ UncertainFailure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33563);
/* harmony import */ var _system_http_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33692);




/** The service checks a large box before it answers. */
const UPLOAD_MILLISECONDS = 10 * 60_000;
/** The service answered a request with an error status. */
class StatusFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
/** The service refused a request, but an earlier attempt at it had no clear answer and may have been carried out. */
class UncertainFailure extends StatusFailure {
}
/** Version 2 of the Vagrant Cloud API. */
class CloudClient {
    #access;
    #context;
    constructor(access, context) {
        this.#access = access;
        this.#context = context;
    }
    /** `target` is a path under the API, or a URL that the API gave. */
    async call(method, target, content) {
        const url = new URL(target, this.#access.url.replace(/\/*$/, '/'));
        const headers = { 'content-type': 'application/json', ...this.#authorizationFor(url) };
        const options = { ...this.#options, method, headers, body: content && JSON.stringify(content) };
        let retries = 0;
        const response = await (0,_system_http_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .httpRequestWithRetries */ .q)(url, options, { onRetry: () => retries++ });
        const reply = parseReply(await (0,_system_http_client_js__WEBPACK_IMPORTED_MODULE_2__/* .readBody */ .x8)(response));
        if (response.status < 300)
            return reply;
        const said = reply.errors === undefined
            ? ''
            : `: ${[reply.errors]
                .flat()
                .map((error) => (typeof error === 'string' ? error : JSON.stringify(error)))
                .join('; ')}`;
        const message = `${method} ${url.pathname} was answered with status ${response.status}${said}`;
        throw retries > 0 ? new UncertainFailure(message, response.status) : new StatusFailure(message, response.status);
    }
    /** A direct upload goes to a signed address, and storage services refuse a token beside the signature. */
    async upload(file, url, { isDirect }) {
        const { size } = await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.stat(file);
        let progress = this.#context.ui.progress('Uploading the box', size);
        const body = () => {
            progress.close();
            progress = this.#context.ui.progress('Uploading the box', size);
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file).on('data', (chunk) => progress.add(chunk.length));
        };
        const options = {
            ...this.#options,
            method: 'PUT',
            headers: { 'content-length': String(size), ...(!isDirect && this.#authorizationFor(new URL(url))) },
            body,
            timeoutMilliseconds: UPLOAD_MILLISECONDS,
        };
        const { status, body: answer } = await (0,_system_http_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .httpRequestWithRetries */ .q)(url, options).finally(() => progress.close());
        answer.destroy();
        if (status >= 300)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The upload was answered with status ${status}.`);
    }
    /** The token goes to the API's own origin alone. */
    #authorizationFor(url) {
        const { url: base, token } = this.#access;
        return token !== undefined && url.origin === new URL(base).origin ? { authorization: `Bearer ${token}` } : {};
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


/***/ }),

/***/ 41912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkBox: () => (/* binding */ checkBox),
/* harmony export */   checksOfVagrantPlugin: () => (/* binding */ checksOfVagrantPlugin),
/* harmony export */   namedAsPublished: () => (/* binding */ namedAsPublished)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19107);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);
/* harmony import */ var _cloud_box_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3607);
/* harmony import */ var _cloud_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6211);
// Looks up a box that an earlier build published through the Vagrant Cloud API.





const PUBLIC_SERVICE = 'https://vagrantcloud.com/api/v2';
/** The options of `vagrant-cloud` that a look-up needs. */
const lookUpSchema = {
    box_tag: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ required: true, doc: 'The box.' }),
    access_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ sensitive: true, doc: 'The token.' }),
    vagrant_cloud_url: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ default: PUBLIC_SERVICE, doc: 'The API.' }),
    insecure_skip_tls_verify: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.bool({ default: false, doc: 'Does not check the certificate.' }),
};
/** Gives the artifact the tag `owner/name/version/provider/architecture`, since the next run may have another version. */
function namedAsPublished(artifact, { box_tag, version, architecture }, provider) {
    const parts = [box_tag, version, provider, architecture].filter((part) => part !== undefined);
    return { ...artifact, details: { tags: [parts.join('/')] } };
}
/** Checks as much as the artifact's tag names. Without a tag, the box only has to have a version. */
async function checkBox(config, { builderId, tags = [] }, context) {
    const box = config.box_tag;
    const [tag = box] = tags;
    if (builderId !== _cloud_box_js__WEBPACK_IMPORTED_MODULE_4__/* .CLOUD_BOX */ .k || !`${tag}/`.startsWith(`${box}/`))
        return undefined;
    const [wanted, provider, architecture] = tag.split('/').slice(2);
    const gone = (reason) => ({ holds: false, reason });
    const versions = await versionsOf(config, context);
    if (versions === undefined)
        return gone(`the box ${box} no longer exists`);
    if (wanted === undefined)
        return versions.length > 0 ? { holds: true } : gone(`${box} no longer has a version`);
    const found = versions.find(({ version }) => version === wanted);
    if (found === undefined)
        return gone(`${box} no longer has version ${wanted}`);
    if (found.status === 'revoked')
        return gone(`version ${wanted} of ${box} is revoked`);
    // An older service does not know of architectures.
    const isThere = found.providers?.some((each) => each.name === (provider ?? each.name) &&
        (each.architecture ?? architecture) === (architecture ?? each.architecture));
    const which = [provider && ` for ${provider}`, architecture && ` on ${architecture}`].join('');
    return isThere ? { holds: true } : gone(`version ${wanted} of ${box} no longer has a box${which}`);
}
/** Undefined if the box does not exist. */
async function versionsOf(config, context) {
    const { env } = context.host;
    const url = config.vagrant_cloud_url;
    const token = config.access_token ?? (env.VAGRANT_CLOUD_TOKEN || env.ATLAS_TOKEN || undefined);
    context.ui.addSecret(token ?? '');
    const skipsTlsCheck = config.insecure_skip_tls_verify && url !== PUBLIC_SERVICE;
    try {
        const { versions } = await new _cloud_client_js__WEBPACK_IMPORTED_MODULE_3__/* .CloudClient */ .Ll({ url, token, skipsTlsCheck }, context).call('GET', `box/${config.box_tag}`);
        if (!Array.isArray(versions))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The answer does not list the versions of the box.');
        return versions;
    }
    catch (error) {
        if (!(error instanceof _cloud_client_js__WEBPACK_IMPORTED_MODULE_3__/* .StatusFailure */ .VH) || error.status !== 404)
            throw error;
        if (token === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The box was not found, and a private one cannot be seen without a token.');
        return undefined;
    }
}
function checksOfVagrantPlugin(type, block) {
    if (!type.endsWith('-cloud'))
        return {};
    return { checkPublished: (artifact, context) => checkBox((0,_sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .readOptions */ .Tt)(lookUpSchema, block), artifact, context) };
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