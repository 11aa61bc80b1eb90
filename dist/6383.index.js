"use strict";
exports.id = 6383;
exports.ids = [6383];
exports.modules = {

/***/ 66862:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ClientEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






const BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;
const CERTIFICATE = '-----BEGIN CERTIFICATE-----';
/** Reads a store's settings from the environment. An empty variable is an unset one, as it is to the Go clients. */
class ClientEnvironment {
    #host;
    constructor(host) {
        this.#host = host;
    }
    text(variable) {
        const value = this.#host.env[variable];
        return value === '' ? undefined : value;
    }
    /**
     * Reads and parses a variable. `parse` returns undefined for invalid text, and `expected` describes valid text for
     * the error.
     */
    parsed(variable, expected, parse) {
        const text = this.text(variable);
        const value = text === undefined ? undefined : parse(text);
        if (text !== undefined && value === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} must be ${expected}.`);
        return value;
    }
    flag(variable) {
        return this.parsed(variable, 'true or false', (text) => {
            const match = BOOLEANS.exec(text);
            return match === null ? undefined : match[1] !== undefined;
        });
    }
    /** Reads a variable whose value is sent in an HTTP header. */
    header(variable) {
        const expected = 'printable ASCII; look for a line end or a stray character in it';
        return this.parsed(variable, expected, (text) => (/^[ -~]+$/.test(text) ? text : undefined));
    }
    /** The text of the file that a variable names. */
    file(variable) {
        const name = this.text(variable);
        return name === undefined ? undefined : this.#reading(variable, name, readText);
    }
    /** The name that the server's certificate must have. A port after it is dropped. */
    serverName(variable) {
        const name = this.text(variable)?.replace(/^([^:]*):\d+$/, '$1');
        return name === undefined ? {} : { servername: name };
    }
    certificates(variables) {
        const cert = this.file(variables.certificate);
        const key = this.file(variables.key);
        const pair = `${variables.certificate} and ${variables.key}`;
        if ((cert === undefined) !== (key === undefined))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Set both ${pair}, or neither.`);
        try {
            if (cert !== undefined)
                (0,node_tls__WEBPACK_IMPORTED_MODULE_2__.createSecureContext)({ cert, key });
        }
        catch (error) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${pair} must name a PEM certificate and its own unencrypted key.`, { cause: error });
        }
        return { ca: this.#authorities(variables), cert, key };
    }
    /**
     * Reads the certificate authorities from the first of the three variables that is set. They replace the system's
     * own.
     */
    #authorities({ caFile, caText, caFolder }) {
        const variable = [caFile, caText, caFolder].find((name) => name !== undefined && this.text(name) !== undefined);
        if (variable === undefined)
            return undefined;
        const value = this.text(variable) ?? '';
        const read = variable === caFolder ? readFolder : (file) => [readText(file)];
        const texts = variable === caText ? [value] : this.#reading(variable, value, read);
        const certificates = texts.filter((text) => text.includes(CERTIFICATE));
        if (certificates.length === 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} leads to no PEM certificate.`);
        return certificates;
    }
    #reading(variable, name, read) {
        // A key pasted where its path belongs must not be shown.
        if (name.includes('-----BEGIN'))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} must be the path of a file, not its content.`);
        try {
            return read((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(this.#host, name));
        }
        catch (error) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read "${name}", which ${variable} names: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        }
    }
}
function readText(file) {
    return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)).text;
}
function readFolder(folder) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
        .map(readText);
}


/***/ }),

/***/ 83104:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33563);
/* harmony import */ var _system_http_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33692);



const LONGEST_REASON = 300;
/** `unix://` is a socket; any other address may have a path, which prefixes every request. */
function parseAddress(text, variable) {
    if (text.startsWith('unix://'))
        return { address: new URL('http://localhost'), socketPath: text.slice(7) };
    if (/^https?:\/\//i.test(text) && URL.canParse(text))
        return { address: new URL(text) };
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${variable} must be an address that starts with https://, http:// or unix://.`);
}
/** `path` is taken literally: a `?` or `%` in it is part of a name. */
function urlOf({ address }, path) {
    const url = new URL(address);
    url.pathname = `${address.pathname.replace(/\/+$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
    return url;
}
/** Sends a request and follows redirects. Any other status is returned, not thrown. */
async function ask(server, url, request) {
    let options = { ...server.options, ...request, redirects: 0 };
    try {
        for (let current = url, followed = 0;; followed++) {
            const response = await (0,_system_http_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .httpRequestWithRetries */ .q)(current, options, server.retry);
            const next = (0,_system_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .redirectTarget */ .ET)(response);
            if (next === undefined) {
                const content = await (0,_system_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .readBody */ .x8)(response);
                return { status: response.status, text: content.toString() };
            }
            response.body.destroy();
            checkRedirect(server, current, next, followed);
            if (next.origin !== current.origin)
                options = { ...options, socketPath: undefined };
            current = next;
        }
    }
    catch (error) {
        throw error instanceof _system_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls ? unreachable(server, error.problem) : error;
    }
}
function unreachable({ name, address, addressVariable, options }, problem) {
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot reach ${name} at ${options.socketPath ?? address.origin}: ${problem}. The address comes from ${addressVariable}.`);
}
/**
 * Checks that a redirect may be followed. The token is sent to the new address too, because a standby node redirects
 * its clients to the active one.
 */
function checkRedirect({ name, redirects }, from, to, followed) {
    if (to.protocol === 'http:' && to.origin !== from.origin) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${name} redirected to ${to.origin}. A token is not sent after a redirect to plain HTTP.`);
    }
    if (followed < redirects)
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${name} redirected to ${to.origin}, and at most ${redirects} redirects are followed.`);
}
/**
 * Describes a status, as in `HTTP 403: permission denied`. A server or a proxy may echo the request, so `credentials`
 * are removed from the text.
 */
function describeStatus(status, reason, credentials) {
    const safe = credentials.reduce((text, secret) => (secret ? text.replaceAll(secret, '…') : text), reason);
    const brief = safe.replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
    return brief === '' ? `HTTP ${status}` : `HTTP ${status}: ${brief}`;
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