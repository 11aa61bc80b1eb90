"use strict";
exports.id = 4026;
exports.ids = [4026];
exports.modules = {

/***/ 97589:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ unlessEmpty),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
/** AWS's tools take an empty setting for one that is not there. */
function firstSet(...candidates) {
    return candidates.find((candidate) => candidate !== undefined && candidate !== '');
}
/** The SDK sends an empty list as a parameter with no value, which some calls refuse and others read as "remove all". */
function unlessEmpty(items) {
    return items === undefined || items.length === 0 ? undefined : [...items];
}


/***/ }),

/***/ 64026:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ awsClientConfig),
  a: () => (/* binding */ openAwsSession)
});

// EXTERNAL MODULE: ./node_modules/@aws-sdk/core/dist-cjs/submodules/client/index.js
var client = __webpack_require__(5152);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/aws/access.ts
var aws_access = __webpack_require__(97589);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./node_modules/@smithy/node-http-handler/dist-cjs/index.js
var dist_cjs = __webpack_require__(61279);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/http/proxy.ts
var proxy = __webpack_require__(67446);
// EXTERNAL MODULE: ./src/system/aws/response-timeout.ts
var response_timeout = __webpack_require__(47554);
;// CONCATENATED MODULE: ./src/system/aws/connection.ts







const DEFAULT_RETRIES = 10;
/** Shared by all of a run's clients, so that they need not each find out that an endpoint is frozen. */
const timeoutsOfHost = new WeakMap();
async function connectionsFor(host, access, settings) {
    const tls = { ca: await readCaBundle(host, settings), rejectUnauthorized: access.insecureSkipTlsVerify !== true };
    const handlers = new Map();
    const timeouts = timeoutsOfHost.get(host) ?? new Map();
    timeoutsOfHost.set(host, timeouts);
    // Which proxy applies depends on the address, and that is known only once the SDK has made a request.
    const handlerFor = (target) => ({
        async handle(request, options) {
            const url = new URL(`${request.protocol}//${request.hostname}:${request.port ?? ''}`);
            const handler = handlers.get(url.origin) ?? handlerThrough((0,proxy/* agentFor */.Pf)(url, host, tls));
            handlers.set(url.origin, handler);
            const timeout = timeouts.get(url.origin) ?? new response_timeout/* ResponseTimeout */.LX(url.origin);
            timeouts.set(url.origin, timeout);
            const signal = AbortSignal.any([options?.abortSignal, target.signal].filter((one) => one !== undefined));
            const milliseconds = target.timeoutMilliseconds ?? response_timeout/* DEFAULT_TIMEOUT_MILLISECONDS */.vd;
            return timeout.send({ milliseconds, signal }, (abortSignal) => handler.handle(request, { ...options, abortSignal }));
        },
        updateHttpClientConfig: () => undefined,
        httpHandlerConfigs: () => ({}),
    });
    return (service, target) => ({
        region: target.region,
        endpoint: checkedEndpoint((0,aws_access/* firstSet */.v)(target.endpoint, settings.endpointOf(service)), service),
        // We have read the endpoint settings from the host. The SDK would read them again from the process's environment.
        ignoreConfiguredEndpointUrls: true,
        useFipsEndpoint: settings.get('use_fips_endpoint')?.toLowerCase() === 'true',
        useDualstackEndpoint: settings.get('use_dualstack_endpoint')?.toLowerCase() === 'true',
        maxAttempts: (access.maxRetries ?? DEFAULT_RETRIES) + 1,
        retryMode: settings.get('retry_mode') ?? 'standard',
        requestHandler: handlerFor(target),
    });
}
/** The handler has no time limits of its own: `ResponseTimeout` also covers the wait for a connection. */
function handlerThrough(agent) {
    return new dist_cjs.NodeHttpHandler({ httpAgent: agent, httpsAgent: agent, socketTimeout: 0 });
}
function checkedEndpoint(endpoint, service) {
    if (endpoint === undefined || (/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint)))
        return endpoint;
    throw new failure/* Failure */.HR(`The endpoint "${endpoint}" that is set for ${service} is not an http:// or https:// address.`);
}
async function readCaBundle(host, settings) {
    const file = settings.get('ca_bundle');
    if (file === undefined)
        return undefined;
    try {
        return await promises_default().readFile((0,sdk_host/* hostPathWithHome */.D)(host, file));
    }
    catch (error) {
        throw new failure/* Failure */.HR(`Cannot read the AWS CA bundle "${file}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    }
}

// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-sts/dist-cjs/index.js
var client_sts_dist_cjs = __webpack_require__(71695);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/credential-providers/dist-cjs/index.js
var credential_providers_dist_cjs = __webpack_require__(29719);
;// CONCATENATED MODULE: ./src/system/aws/credentials.ts





const CREDENTIAL_KEYS = ['aws_access_key_id', 'role_arn', 'credential_process', 'sso_account_id', 'login_session'];
const NO_CREDENTIALS = 'No AWS credentials were found. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, name a profile, or use a role ' +
    '(in a workflow, aws-actions/configure-aws-credentials does that)';
/** Temporary credentials are renewed before they expire, so a build may outlast them. */
function credentialsFor(host, access, settings, sts) {
    const own = ownCredentials(host, access, settings, sts);
    return access.assumeRole === undefined ? own : assumedCredentials(access.assumeRole, own, sts);
}
/** In the order of AWS's SDK for Go, which Packer's plugins use: there, keys in the environment beat `AWS_PROFILE`. */
function ownCredentials(host, access, settings, sts) {
    const profileFirst = (0,aws_access/* firstSet */.v)(access.profile) !== undefined;
    return (fromKeys(access.accessKey, access.secretKey, access.token) ??
        (profileFirst ? fromProfile(access, settings, sts) : undefined) ??
        fromKeys((0,aws_access/* firstSet */.v)(host.env.AWS_ACCESS_KEY_ID, host.env.AWS_ACCESS_KEY), (0,aws_access/* firstSet */.v)(host.env.AWS_SECRET_ACCESS_KEY, host.env.AWS_SECRET_KEY), host.env.AWS_SESSION_TOKEN) ??
        fromWebIdentity(host, sts) ??
        fromProfile(access, settings, sts) ??
        fromContainer(host) ??
        fromInstance(host, access));
}
function fromKeys(accessKeyId = '', secretAccessKey = '', token = '') {
    if (accessKeyId === '' || secretAccessKey === '')
        return undefined;
    return () => Promise.resolve({ accessKeyId, secretAccessKey, sessionToken: (0,aws_access/* firstSet */.v)(token) });
}
function fromProfile({ mfaCode }, settings, sts) {
    if (!CREDENTIAL_KEYS.some((key) => settings.inProfile(key)))
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromIni */.nJ)({
        ...settings.files,
        clientConfig: { requestHandler: sts.requestHandler },
        roleAssumer: (0,client_sts_dist_cjs/* getDefaultRoleAssumer */.cz)(sts),
        roleAssumerWithWebIdentity: (0,client_sts_dist_cjs/* getDefaultRoleAssumerWithWebIdentity */.I$)(sts),
        mfaCodeProvider: mfaCode === undefined || mfaCode === '' ? undefined : () => Promise.resolve(mfaCode),
    });
    return explained(`The AWS profile "${settings.files.profile}" gave no credentials`, provider);
}
function fromWebIdentity(host, sts) {
    const tokenFile = (0,aws_access/* firstSet */.v)(host.env.AWS_WEB_IDENTITY_TOKEN_FILE);
    if (tokenFile === undefined)
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromTokenFile */.Cq)({
        webIdentityTokenFile: (0,sdk_host/* hostPath */.y)(host, tokenFile),
        roleArn: host.env.AWS_ROLE_ARN,
        roleSessionName: (0,aws_access/* firstSet */.v)(host.env.AWS_ROLE_SESSION_NAME) ?? 'packwright',
        roleAssumerWithWebIdentity: (0,client_sts_dist_cjs/* getDefaultRoleAssumerWithWebIdentity */.I$)(sts),
    });
    return explained('AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN gave no credentials', provider);
}
function fromContainer({ env }) {
    const relativeUri = (0,aws_access/* firstSet */.v)(env.AWS_CONTAINER_CREDENTIALS_RELATIVE_URI);
    const fullUri = (0,aws_access/* firstSet */.v)(env.AWS_CONTAINER_CREDENTIALS_FULL_URI);
    if (relativeUri === undefined && fullUri === undefined)
        return undefined;
    const provider = (0,credential_providers_dist_cjs/* fromHttp */.bn)({
        awsContainerCredentialsRelativeUri: relativeUri,
        awsContainerCredentialsFullUri: fullUri,
        awsContainerAuthorizationToken: env.AWS_CONTAINER_AUTHORIZATION_TOKEN,
        awsContainerAuthorizationTokenFile: env.AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE,
    });
    return explained("The container's credential endpoint gave no credentials", provider);
}
function fromInstance({ env }, access) {
    if (access.skipMetadataApi === true || env.AWS_EC2_METADATA_DISABLED?.toLowerCase() === 'true') {
        return () => Promise.reject(new failure/* Failure */.HR(`${NO_CREDENTIALS}.`));
    }
    return explained(`${NO_CREDENTIALS}. The instance metadata service was asked too`, (0,credential_providers_dist_cjs/* fromInstanceMetadata */.DS)());
}
function assumedCredentials(role, own, sts) {
    const provider = (0,credential_providers_dist_cjs/* fromTemporaryCredentials */.ss)({
        masterCredentials: own,
        clientConfig: sts,
        params: {
            RoleArn: role.roleArn,
            RoleSessionName: (0,aws_access/* firstSet */.v)(role.sessionName) ?? 'packwright',
            DurationSeconds: role.durationSeconds,
            ExternalId: (0,aws_access/* firstSet */.v)(role.externalId),
            Policy: (0,aws_access/* firstSet */.v)(role.policy),
            PolicyArns: (0,aws_access/* unlessEmpty */.A)(role.policyArns?.map((arn) => ({ arn }))),
            Tags: (0,aws_access/* unlessEmpty */.A)(Object.entries(role.tags ?? {}).map(([Key, Value]) => ({ Key, Value }))),
            TransitiveTagKeys: (0,aws_access/* unlessEmpty */.A)(role.transitiveTagKeys),
        },
    });
    return explained(`Cannot assume the role "${role.roleArn}"`, provider);
}
function explained(problem, provider) {
    return async (properties) => {
        try {
            return await provider(properties);
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? error : new failure/* Failure */.HR(`${problem}: ${(0,failure/* messageOf */.bD)(error)}`, { cause: error });
        }
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@smithy/core/dist-cjs/submodules/config/index.js
var config = __webpack_require__(47291);
;// CONCATENATED MODULE: ./src/system/aws/shared-settings.ts






async function readSharedSettings(host, access) {
    const { env } = host;
    const located = (name, ...given) => (0,sdk_host/* hostPathWithHome */.D)(host, (0,aws_access/* firstSet */.v)(...given) ?? external_node_path_default().join(host.homeDir, '.aws', name));
    const files = {
        filepath: located('credentials', access.sharedCredentialsFile, env.AWS_SHARED_CREDENTIALS_FILE),
        configFilepath: located('config', env.AWS_CONFIG_FILE),
        profile: (0,aws_access/* firstSet */.v)(access.profile, env.AWS_PROFILE, env.AWS_DEFAULT_PROFILE) ?? 'default',
    };
    const sections = await (0,config.parseKnownFiles)(files);
    const profile = Object.hasOwn(sections, files.profile) ? sections[files.profile] : undefined;
    // Going on with other credentials could build in the wrong account.
    const namedBy = Object.entries({
        'the template': access.profile,
        AWS_PROFILE: env.AWS_PROFILE,
        AWS_DEFAULT_PROFILE: env.AWS_DEFAULT_PROFILE,
    }).find(([, name]) => (0,aws_access/* firstSet */.v)(name) !== undefined)?.[0];
    if (profile === undefined && namedBy !== undefined && !(await hasProfileHeading(files))) {
        throw new failure/* Failure */.HR(`The AWS profile "${files.profile}" is in neither "${files.filepath}" nor "${files.configFilepath}". ` +
            `It is named by ${namedBy}.`);
    }
    const get = (key) => (0,aws_access/* firstSet */.v)(env[`AWS_${key.toUpperCase()}`], profile?.[key]);
    return {
        files,
        get,
        inProfile: (key) => profile?.[key] !== undefined,
        endpointOf(service) {
            if (get('ignore_configured_endpoint_urls')?.toLowerCase() === 'true')
                return undefined;
            const key = service.replaceAll(' ', '_');
            return (0,aws_access/* firstSet */.v)(env[`AWS_ENDPOINT_URL_${key.toUpperCase()}`], env.AWS_ENDPOINT_URL, sections[`services.${profile?.services ?? ''}`]?.[`${key.toLowerCase()}.endpoint_url`], profile?.endpoint_url);
        },
    };
}
/** The SDK's parser leaves out a profile that has no settings, although the profile exists. */
async function hasProfileHeading({ filepath, configFilepath, profile }) {
    for (const file of [filepath, configFilepath]) {
        const text = await promises_default().readFile(file, 'utf8').catch(() => '');
        const headings = text.matchAll(/^[ \t]*\[[ \t]*(profile[ \t]+)?([^\]\s]+)[ \t]*\]/gm);
        for (const [, prefix, name] of headings) {
            // The config file puts "profile" before every name but "default".
            const isProfile = file === filepath ? prefix === undefined : prefix !== undefined || name === 'default';
            if (isProfile && name === profile)
                return true;
        }
    }
    return false;
}

;// CONCATENATED MODULE: ./src/system/aws/client-config.ts






/** The SDK asks for new credentials when the ones that it has end within this time. */
const RENEWAL_MILLISECONDS = 5 * 60_000;
/** For work that needs a single client. This module loads the SDK: import it on use. */
async function awsClientConfig(host, options) {
    return (await openAwsSession(host, options)).clientConfig(options.service, { signal: options.signal });
}
/** Sends nothing: credentials are fetched by the first request. */
async function openAwsSession(host, access) {
    // The notice is about later releases of the SDK. Ours is bundled, so the user could do nothing about it.
    client.state.warningEmitted = true;
    const settings = await readSharedSettings(host, access);
    const region = (0,aws_access/* firstSet */.v)(access.region, host.env.AWS_REGION, host.env.AWS_DEFAULT_REGION, settings.get('region'));
    if (region === undefined) {
        throw new failure/* Failure */.HR('No AWS region is set. Name one in the template, in AWS_REGION or in the profile.');
    }
    const connect = await connectionsFor(host, access, settings);
    let latest;
    return {
        region,
        clientConfig(service, target) {
            // Each client fetches under its own signal, so that clean-up can still renew credentials after a cancel.
            const sts = connect('STS', { ...target, region, endpoint: undefined });
            const credentials = async (properties) => {
                const lastsUntil = latest?.expiration?.getTime() ?? Infinity;
                if (latest === undefined || lastsUntil - Date.now() < RENEWAL_MILLISECONDS)
                    latest = await credentialsFor(host, access, settings, sts)(properties).catch((error) => {
                        // A renewal that fails does no harm while the old credentials last.
                        if (latest !== undefined && lastsUntil > Date.now())
                            return latest;
                        throw error;
                    });
                return latest;
            };
            return { ...connect(service, { ...target, region: target?.region ?? region, signal: undefined }), credentials };
        },
    };
}


/***/ }),

/***/ 47554:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ CLEANUP_TIMEOUT_MILLISECONDS),
/* harmony export */   LX: () => (/* binding */ ResponseTimeout),
/* harmony export */   Uo: () => (/* binding */ EndpointFrozen),
/* harmony export */   vd: () => (/* binding */ DEFAULT_TIMEOUT_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27568);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74362);




/** How long one request may go without a byte of its answer. */
const DEFAULT_TIMEOUT_MILLISECONDS = 60_000;
/** Shorter, because somebody may have pressed Ctrl-C, and what is left stays in the journal for another try. */
const CLEANUP_TIMEOUT_MILLISECONDS = 20_000;
/** The limit for an endpoint that has already timed out twice, so that each further resource fails quickly. */
const LAST_CHANCE_MILLISECONDS = 5000;
const SILENT_ATTEMPTS = 2;
/** An endpoint has left several requests in a row unanswered. The SDK does not retry this error. */
class EndpointFrozen extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
/** Gives up on an endpoint after two unanswered requests in a row. The SDK alone would wait in full at every retry. */
class ResponseTimeout {
    #origin;
    #unanswered = 0;
    constructor(origin) {
        this.#origin = origin;
    }
    /** Reads the whole answer, since an endpoint can also freeze within it. */
    async send(options, request) {
        // Requests that wait side by side count as one attempt.
        const attempt = this.#unanswered + 1;
        const milliseconds = attempt > SILENT_ATTEMPTS ? LAST_CHANCE_MILLISECONDS : options.milliseconds;
        const silent = new AbortController();
        const timer = setTimeout(() => silent.abort(), milliseconds);
        const signal = AbortSignal.any([options.signal, silent.signal]);
        try {
            const { response } = await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_3__/* .untilAborted */ .Eu)(request(signal), signal);
            const pieces = [];
            for await (const piece of response.body) {
                timer.refresh();
                pieces.push(piece);
            }
            this.#unanswered = 0;
            response.body = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(pieces, { objectMode: false });
            return { response };
        }
        catch (error) {
            options.signal.throwIfAborted();
            if (!silent.signal.aborted)
                throw error;
            this.#unanswered = Math.max(this.#unanswered, attempt);
            throw this.#timeoutError(attempt, milliseconds);
        }
        finally {
            clearTimeout(timer);
        }
    }
    #timeoutError(attempt, milliseconds) {
        if (attempt > SILENT_ATTEMPTS)
            return new EndpointFrozen(`${this.#origin} still does not answer.`);
        const message = `${this.#origin} has not answered for ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(attempt * milliseconds)}.`;
        if (attempt === SILENT_ATTEMPTS)
            return new EndpointFrozen(message);
        // The SDK repeats a request that fails under this name.
        return Object.assign(new Error(message), { name: 'TimeoutError' });
    }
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


/***/ })

};
;