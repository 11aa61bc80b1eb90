"use strict";
exports.id = 482;
exports.ids = [482];
exports.modules = {

/***/ 38910:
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

/***/ 89273:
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
// EXTERNAL MODULE: ./src/sdk/aws/access.ts
var aws_access = __webpack_require__(38910);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./node_modules/@smithy/node-http-handler/dist-cjs/index.js
var dist_cjs = __webpack_require__(61279);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/http/proxy.ts
var proxy = __webpack_require__(91505);
;// CONCATENATED MODULE: ./src/sdk/aws/connection.ts






const DEFAULT_RETRIES = 10;
const TIMEOUTS = { connectionTimeout: 30_000, socketTimeout: 120_000 };
async function connectionsFor(host, access, settings) {
    const tls = { ca: await readCaBundle(host, settings), rejectUnauthorized: access.insecureSkipTlsVerify !== true };
    const handlers = new Map();
    // Which proxy applies depends on the address, and that is known only once the SDK has made a request.
    const requestHandler = {
        async handle(request, options) {
            const url = new URL(`${request.protocol}//${request.hostname}:${request.port ?? ''}`);
            let handler = handlers.get(url.origin);
            if (handler === undefined) {
                const agent = (0,proxy/* agentFor */.Pf)(url, host, tls);
                handler = new dist_cjs.NodeHttpHandler({ ...TIMEOUTS, httpAgent: agent, httpsAgent: agent });
                handlers.set(url.origin, handler);
            }
            return handler.handle(request, options);
        },
        updateHttpClientConfig: () => undefined,
        httpHandlerConfigs: () => TIMEOUTS,
    };
    return (service, region, endpoint) => ({
        region,
        endpoint: checkedEndpoint((0,aws_access/* firstSet */.v)(endpoint, settings.endpointOf(service)), service),
        // They were read above, from the host; the SDK would read them again from the process.
        ignoreConfiguredEndpointUrls: true,
        useFipsEndpoint: settings.get('use_fips_endpoint')?.toLowerCase() === 'true',
        useDualstackEndpoint: settings.get('use_dualstack_endpoint')?.toLowerCase() === 'true',
        maxAttempts: (access.maxRetries ?? DEFAULT_RETRIES) + 1,
        retryMode: settings.get('retry_mode') ?? 'standard',
        requestHandler,
    });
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
;// CONCATENATED MODULE: ./src/sdk/aws/credentials.ts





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
;// CONCATENATED MODULE: ./src/sdk/aws/shared-settings.ts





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
    if (profile === undefined && (0,aws_access/* firstSet */.v)(access.profile) !== undefined) {
        throw new failure/* Failure */.HR(`The AWS profile "${files.profile}" is in neither "${files.filepath}" nor "${files.configFilepath}".`);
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

;// CONCATENATED MODULE: ./src/sdk/aws/client-config.ts






/** For work that needs a single client. This module loads the SDK: import it on use. */
async function awsClientConfig(host, options) {
    return (await openAwsSession(host, options)).clientConfig(options.service);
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
    const credentials = credentialsFor(host, access, settings, connect('STS', region));
    return {
        region,
        clientConfig: (service, target) => ({
            ...connect(service, target?.region ?? region, target?.endpoint),
            credentials,
        }),
    };
}


/***/ }),

/***/ 482:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSecretsManager: () => (/* binding */ openSecretsManager)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12994);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89273);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3145);




/** The SDK's own default. Builders wait out a busy API for longer; here the user would wait for an error. */
const RETRIES = 2;
const REFUSALS = /AccessDenied|UnrecognizedClient|InvalidClientTokenId|Signature|ExpiredToken|Forbidden|AuthFailure/;
async function openSecretsManager(host) {
    const config = await (0,_sdk_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__/* .awsClientConfig */ .r)(host, { service: 'Secrets Manager', maxRetries: RETRIES });
    const client = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .SecretsManagerClient */ ._H(config);
    return {
        async read(name, signal) {
            if (name === '')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The name of the secret is empty.');
            const command = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .GetSecretValueCommand */ .d2({ SecretId: name, VersionStage: 'AWSCURRENT' });
            const { SecretString: text } = await client.send(command, { abortSignal: signal }).catch((error) => {
                signal.throwIfAborted();
                throw error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? error : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(explain(error, name, config.region), { cause: error });
            });
            const owner = `The Secrets Manager secret "${name}"`;
            if (text === undefined)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} is binary, where text is needed.`);
            return { value: (key) => (key === undefined ? text : pick(text, key, owner)) };
        },
    };
}
/** As in Packer, a secret that is plain text is returned whole whatever the key. */
function pick(text, key, owner) {
    const fields = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseQuietly */ .r8)(text));
    if (fields === undefined)
        return text;
    if (key === '' && fields.size > 1) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has ${fields.size} keys. Name one, or read it whole with aws_secretsmanager_raw.`);
    }
    return (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textAtKey */ .SF)(fields, key === '' ? ([...fields.keys()][0] ?? '') : key, owner);
}
function explain(error, name, region) {
    const kind = error instanceof Error ? error.name : 'Error';
    if (kind === 'ResourceNotFoundException')
        return `Secrets Manager has no secret "${name}" in ${region}.`;
    // The service's own text can quote the signed request, session token included.
    if (REFUSALS.test(kind)) {
        return `Secrets Manager refused the credentials for "${name}" (${kind}). They need secretsmanager:GetSecretValue.`;
    }
    // A parser's message quotes the answer.
    if (error instanceof SyntaxError)
        return `The answer for "${name}" does not seem to come from Secrets Manager.`;
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).replace(/\.$/, '');
    if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) !== undefined || kind === 'TimeoutError')
        return `Cannot reach Secrets Manager in ${region}: ${reason}.`;
    return `Secrets Manager could not read "${name}" (${kind}: ${reason}).`;
}


/***/ })

};
;