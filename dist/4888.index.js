"use strict";
exports.id = 4888;
exports.ids = [4888];
exports.modules = {

/***/ 4888:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openVault: () => (/* binding */ openVault)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/secrets/json-fields.ts
var json_fields = __webpack_require__(3145);
;// CONCATENATED MODULE: ./src/secrets/rate-limiter.ts
/** A token bucket. */
class RateLimiter {
    #interval;
    #burst;
    /** When the bucket will be full again. */
    #fullAt = -Infinity;
    constructor({ perSecond, burst }) {
        this.#interval = 1000 / perSecond;
        this.#burst = burst;
    }
    /** Reserves a slot for one request, and returns how many milliseconds after `now` it may be sent. */
    reserve(now) {
        this.#fullAt = Math.max(this.#fullAt, now) + this.#interval;
        return Math.max(0, this.#fullAt - this.#burst * this.#interval - now);
    }
}

// EXTERNAL MODULE: ./src/secrets/store-request.ts
var store_request = __webpack_require__(83104);
// EXTERNAL MODULE: ./src/system/http/proxy.ts
var http_proxy = __webpack_require__(67446);
// EXTERNAL MODULE: ./src/system/http/retry.ts
var retry = __webpack_require__(33692);
// EXTERNAL MODULE: ./src/secrets/client-environment.ts
var client_environment = __webpack_require__(66862);
;// CONCATENATED MODULE: ./src/secrets/vault-settings.ts







const DEFAULT_ADDRESS = 'https://127.0.0.1:8200';
const DEFAULT_TIMEOUT = 60_000;
/** Vault answers with this status from a node that has not yet caught up with the active one. */
const PRECONDITION_FAILED = 412;
function readVaultSettings(host) {
    const env = new client_environment/* ClientEnvironment */.n(host);
    const token = env.header('VAULT_TOKEN');
    // An agent can add a token of its own.
    if (token === undefined && env.text('VAULT_AGENT_ADDR') === undefined) {
        throw new failure/* Failure */.HR('Set VAULT_TOKEN to read from Vault.');
    }
    if (env.flag('VAULT_SRV_LOOKUP')) {
        throw new failure/* Failure */.HR('VAULT_SRV_LOOKUP is not supported. Unset it, and give the host and port in VAULT_ADDR.');
    }
    const namespace = env.header('VAULT_NAMESPACE');
    const timeout = env.parsed('VAULT_CLIENT_TIMEOUT', 'a number of seconds or a duration such as 30s', parseTimeout);
    const timeoutMilliseconds = timeout === undefined || timeout === 0 ? DEFAULT_TIMEOUT : timeout;
    const extraHeaders = 'a JSON object of strings, with no name that starts with "X-Vault-"';
    return {
        server: readServer(env, host, timeoutMilliseconds),
        headers: {
            ...env.parsed('VAULT_HEADERS', extraHeaders, parseHeaders),
            'X-Vault-Request': 'true',
            ...(namespace !== undefined && { 'X-Vault-Namespace': namespace }),
        },
        token,
        mfa: env.header('VAULT_MFA'),
        wrapTtl: env.header('VAULT_WRAP_TTL'),
        timeoutMilliseconds,
        rateLimit: env.parsed('VAULT_RATE_LIMIT', 'requests a second, as in 10, or with a burst, as in 10:20', parseRate),
    };
}
function readServer(env, host, timeoutMilliseconds) {
    const addressVariable = env.text('VAULT_AGENT_ADDR') === undefined ? 'VAULT_ADDR' : 'VAULT_AGENT_ADDR';
    const { address, socketPath } = (0,store_request/* parseAddress */.or)(env.text(addressVariable) ?? DEFAULT_ADDRESS, addressVariable);
    const proxyVariable = ['VAULT_PROXY_ADDR', 'VAULT_HTTP_PROXY'].find((name) => env.text(name) !== undefined);
    const proxy = proxyVariable === undefined ? undefined : (0,http_proxy/* parseProxy */.YR)(proxyVariable, env.text(proxyVariable) ?? '');
    const tls = {
        ...env.certificates({
            caFile: 'VAULT_CACERT',
            caText: 'VAULT_CACERT_BYTES',
            caFolder: 'VAULT_CAPATH',
            certificate: 'VAULT_CLIENT_CERT',
            key: 'VAULT_CLIENT_KEY',
        }),
        ...env.serverName('VAULT_TLS_SERVER_NAME'),
        rejectUnauthorized: env.flag('VAULT_SKIP_VERIFY') !== true,
    };
    return {
        name: 'Vault',
        addressVariable,
        address,
        options: { host, tls, proxy, socketPath, timeoutMilliseconds },
        redirects: env.flag('VAULT_DISABLE_REDIRECTS') ? 0 : 1,
        retry: {
            retries: env.parsed('VAULT_MAX_RETRIES', 'a whole number', (text) => (/^\d+$/.test(text) ? +text : undefined)),
            delayMilliseconds: (retry) => retry * (1000 + Math.random() * 500),
            retriesAnswer: (response) => response.status === PRECONDITION_FAILED || (0,retry/* isTransient */.d)(response),
        },
    };
}
function parseTimeout(text) {
    const [, count, days] = /^(\d+)(d?)$/.exec(text) ?? [];
    const milliseconds = count === undefined ? (0,duration/* parseDuration */.E)(text) : Number(count) * (days ? 86_400_000 : 1000);
    return milliseconds !== undefined && milliseconds >= 0 ? milliseconds : undefined;
}
function parseRate(text) {
    const [, rate, burst = rate] = /^(\d*\.?\d+)(?::(\d+))?$/.exec(text) ?? [];
    return Number(rate) > 0 ? { perSecond: Number(rate), burst: Math.max(1, Math.floor(Number(burst))) } : undefined;
}
function parseHeaders(text) {
    const fields = (0,json_fields/* fieldsOf */.Pf)((0,json_fields/* parseQuietly */.r8)(text));
    const headers = [];
    for (const [name, node] of fields ?? []) {
        const value = (0,json_fields/* stringOf */.Je)(node);
        if (value === undefined || /^x-vault-/i.test(name))
            return undefined;
        headers.push([name, value]);
    }
    return fields && Object.fromEntries(headers);
}

;// CONCATENATED MODULE: ./src/secrets/vault.ts








function openVault(host) {
    return new Vault(readVaultSettings(host));
}
class Vault {
    #settings;
    #limiter;
    constructor(settings) {
        this.#settings = settings;
        this.#limiter = settings.rateLimit && new RateLimiter(settings.rateLimit);
    }
    async read(path, signal) {
        const { server, timeoutMilliseconds: milliseconds } = this.#settings;
        const onTimeout = () => (0,store_request/* unreachable */.HB)(server, `no answer came within ${(0,duration/* formatDuration */.a)(milliseconds)}`);
        const body = await (0,waiting/* withDeadline */.NE)({ milliseconds, signal, onTimeout }, (limited) => this.#fetch(path, limited));
        const data = (0,json_fields/* fieldsOf */.Pf)(body.get('data'));
        if (data === undefined)
            throw new failure/* Failure */.HR(`Vault has no data at "${path}".${warningsOf(body)}`);
        // Version 2 of the kv engine nests the secret beside its metadata.
        const fields = (0,json_fields/* fieldsOf */.Pf)(data.get('data')) ?? data;
        return { value: (key = '') => (0,json_fields/* textAtKey */.SF)(fields, key, `The Vault secret "${path}"`) };
    }
    async #fetch(path, signal) {
        const { token, mfa, wrapTtl } = this.#settings;
        const body = await this.#request(path, 'GET', external_node_path_.posix.join('/', path).replace(/\/$/, ''), signal, {
            ...(token !== undefined && { 'X-Vault-Token': token }),
            ...(mfa !== undefined && { 'X-Vault-MFA': mfa }),
            ...(wrapTtl !== undefined && { 'X-Vault-Wrap-TTL': wrapTtl }),
        });
        // A policy may insist on wrapping. The answer is then a token that can be traded, once, for the secret.
        const wrappingToken = (0,json_fields/* stringOf */.Je)((0,json_fields/* fieldsOf */.Pf)(body.get('wrap_info'))?.get('token'));
        if (wrappingToken === undefined)
            return body;
        return this.#request(path, 'PUT', '/sys/wrapping/unwrap', signal, { 'X-Vault-Token': wrappingToken });
    }
    async #request(secretPath, method, path, signal, ownHeaders) {
        const { server, headers } = this.#settings;
        await (0,waiting/* sleep */.yy)(this.#limiter?.reserve(performance.now()) ?? 0, signal);
        const url = (0,store_request/* urlOf */.rs)(server, `v1${path}`);
        const answer = await (0,store_request/* ask */.kA)(server, url, { signal, method, headers: { ...headers, ...ownHeaders } });
        const body = (0,json_fields/* fieldsOf */.Pf)((0,json_fields/* parseQuietly */.r8)(answer.text));
        if (answer.status < 300 && body !== undefined)
            return body;
        throw new failure/* Failure */.HR(explain(answer, body, secretPath, [ownHeaders['X-Vault-Token'], ownHeaders['X-Vault-MFA']]));
    }
}
function explain({ status }, body, path, secrets) {
    const reason = (0,store_request/* describeStatus */.Wn)(status, messagesOf(body, 'errors'), secrets);
    if (status === 401 || status === 403) {
        return `Vault refused the token for "${path}" (${reason}). Check VAULT_TOKEN, its policies and VAULT_NAMESPACE.`;
    }
    if (status === 404 && (0,json_fields/* fieldsOf */.Pf)(body?.get('data'))?.has('metadata')) {
        return `The latest version of the Vault secret "${path}" has been deleted.`;
    }
    if (status === 404 || status === 204) {
        const advice = path.includes('/data/') ? '' : ' With version 2 of the kv engine, the path is MOUNT/data/NAME.';
        return `Vault has no secret at "${path}".${advice}`;
    }
    if (status < 300)
        return `The answer for "${path}" is not JSON, so the server does not seem to be Vault.`;
    return `Vault could not read "${path}" (${reason}).`;
}
function warningsOf(body) {
    const warnings = messagesOf(body, 'warnings');
    return warnings === '' ? '' : ` It warns: ${warnings}`;
}
function messagesOf(body, name) {
    const list = body?.get(name);
    return list?.kind === 'array' ? list.items.flatMap((item) => (0,json_fields/* stringOf */.Je)(item) ?? []).join('; ') : '';
}


/***/ })

};
;