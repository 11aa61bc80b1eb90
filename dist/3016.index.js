exports.id = 3016;
exports.ids = [3016];
exports.modules = {

/***/ 59254:
/***/ (function (__unused_webpack_module, exports, __webpack_require__) {

var __webpack_unused_export__;
const { awsEndpointFunctions, emitWarningIfUnsupportedVersion: emitWarningIfUnsupportedVersion$1, createDefaultUserAgentProvider, NODE_APP_ID_CONFIG_OPTIONS, getAwsRegionExtensionConfiguration, resolveAwsRegionExtensionConfiguration, resolveUserAgentConfig, resolveHostHeaderConfig, getUserAgentPlugin, getHostHeaderPlugin, getLoggerPlugin, getRecursionDetectionPlugin } = __webpack_require__(5152);
const { getHttpAuthSchemeEndpointRuleSetPlugin, DefaultIdentityProviderConfig, getHttpSigningPlugin } = __webpack_require__(90402);
const { normalizeProvider, getSmithyContext, ServiceException: ServiceException$1, NoOpLogger, emitWarningIfUnsupportedVersion, loadConfigsForDefaultMode, getDefaultExtensionConfiguration, resolveDefaultRuntimeConfig, Client, makeBuilder, createAggregatedClient } = __webpack_require__(92658);
const { Command: $Command } = __webpack_require__(92658);
__webpack_unused_export__ = $Command;
__webpack_unused_export__ = Client;
const { resolveDefaultsModeConfig, loadConfig, NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS, NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS, NODE_REGION_CONFIG_OPTIONS, NODE_REGION_CONFIG_FILE_OPTIONS, resolveRegionConfig } = __webpack_require__(47291);
const { BinaryDecisionDiagram, EndpointCache, decideEndpoint, customEndpointFunctions, resolveEndpointConfig, getEndpointPlugin } = __webpack_require__(62085);
const { parseUrl, getHttpHandlerExtensionConfiguration, resolveHttpHandlerRuntimeConfig, getContentLengthPlugin } = __webpack_require__(93422);
const { DEFAULT_RETRY_MODE, NODE_RETRY_MODE_CONFIG_OPTIONS, NODE_MAX_ATTEMPT_CONFIG_OPTIONS, resolveRetryConfig, getRetryPlugin } = __webpack_require__(23609);
const { TypeRegistry, getSchemaSerdePlugin } = __webpack_require__(26890);
const { resolveAwsSdkSigV4Config, AwsSdkSigV4Signer, NODE_AUTH_SCHEME_PREFERENCE_OPTIONS } = __webpack_require__(97523);
const { defaultProvider } = __webpack_require__(5861);
const { toUtf8, fromUtf8, toBase64, fromBase64, calculateBodyLength } = __webpack_require__(92430);
const { streamCollector, NodeHttpHandler } = __webpack_require__(61279);
const { AwsJson1_1Protocol } = __webpack_require__(37288);
const { Sha256 } = __webpack_require__(99542);

const defaultEC2InstanceConnectHttpAuthSchemeParametersProvider = async (config, context, input) => {
    return {
        operation: getSmithyContext(context).operation,
        region: await normalizeProvider(config.region)() || (() => {
            throw new Error("expected `region` to be configured for `aws.auth#sigv4`");
        })(),
    };
};
function createAwsAuthSigv4HttpAuthOption(authParameters) {
    return {
        schemeId: "aws.auth#sigv4",
        signingProperties: {
            name: "ec2-instance-connect",
            region: authParameters.region,
        },
        propertiesExtractor: (config, context) => ({
            signingProperties: {
                config,
                context,
            },
        }),
    };
}
const defaultEC2InstanceConnectHttpAuthSchemeProvider = (authParameters) => {
    const options = [];
    switch (authParameters.operation) {
        default: {
            options.push(createAwsAuthSigv4HttpAuthOption(authParameters));
        }
    }
    return options;
};
const resolveHttpAuthSchemeConfig = (config) => {
    const config_0 = resolveAwsSdkSigV4Config(config);
    return Object.assign(config_0, {
        authSchemePreference: normalizeProvider(config.authSchemePreference ?? []),
    });
};

const resolveClientEndpointParameters = (options) => {
    return Object.assign(options, {
        useDualstackEndpoint: options.useDualstackEndpoint ?? false,
        useFipsEndpoint: options.useFipsEndpoint ?? false,
        defaultSigningName: "ec2-instance-connect",
    });
};
const commonParams = {
    UseFIPS: { type: "builtInParams", name: "useFipsEndpoint" },
    Endpoint: { type: "builtInParams", name: "endpoint" },
    Region: { type: "builtInParams", name: "region" },
    UseDualStack: { type: "builtInParams", name: "useDualstackEndpoint" },
};

var version = "3.1137.0";
var packageInfo = {
	version: version};

const k = "ref";
const a = -1, b = true, c = "isSet", d = "PartitionResult", e = "booleanEquals", f = "getAttr", g = { [k]: "Endpoint" }, h = { [k]: d }, i = {}, j = [{ [k]: "Region" }];
const _data = {
    conditions: [
        [c, [g]],
        [c, j],
        ["aws.partition", j, d],
        [e, [{ [k]: "UseFIPS" }, b]],
        [e, [{ [k]: "UseDualStack" }, b]],
        [e, [{ fn: f, argv: [h, "supportsDualStack"] }, b]],
        [e, [{ fn: f, argv: [h, "supportsFIPS"] }, b]]
    ],
    results: [
        [a],
        [a, "Invalid Configuration: FIPS and custom endpoint are not supported"],
        [a, "Invalid Configuration: Dualstack and custom endpoint are not supported"],
        [g, i],
        ["https://ec2-instance-connect-fips.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
        [a, "FIPS and DualStack are enabled, but this partition does not support one or both"],
        ["https://ec2-instance-connect-fips.{Region}.{PartitionResult#dnsSuffix}", i],
        [a, "FIPS is enabled but this partition does not support FIPS"],
        ["https://ec2-instance-connect.{Region}.{PartitionResult#dualStackDnsSuffix}", i],
        [a, "DualStack is enabled but this partition does not support DualStack"],
        ["https://ec2-instance-connect.{Region}.{PartitionResult#dnsSuffix}", i],
        [a, "Invalid Configuration: Missing Region"]
    ]
};
const root = 2;
const r = 100_000_000;
const nodes = new Int32Array([
    -1, 1, -1,
    0, 12, 3,
    1, 4, r + 11,
    2, 5, r + 11,
    3, 8, 6,
    4, 7, r + 10,
    5, r + 8, r + 9,
    4, 10, 9,
    6, r + 6, r + 7,
    5, 11, r + 5,
    6, r + 4, r + 5,
    3, r + 1, 13,
    4, r + 2, r + 3,
]);
const bdd = BinaryDecisionDiagram.from(nodes, root, _data.conditions, _data.results);

const cache = new EndpointCache({
    size: 50,
    params: ["Endpoint", "Region", "UseDualStack", "UseFIPS"],
});
const defaultEndpointResolver = (endpointParams, context = {}) => {
    return cache.get(endpointParams, () => decideEndpoint(bdd, {
        endpointParams: endpointParams,
        logger: context.logger,
    }));
};
customEndpointFunctions.aws = awsEndpointFunctions;

class EC2InstanceConnectServiceException extends ServiceException$1 {
    constructor(options) {
        super(options);
        Object.setPrototypeOf(this, EC2InstanceConnectServiceException.prototype);
    }
}

class AuthException extends EC2InstanceConnectServiceException {
    name = "AuthException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "AuthException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, AuthException.prototype);
        this.Message = opts.Message;
    }
}
class EC2InstanceNotFoundException extends EC2InstanceConnectServiceException {
    name = "EC2InstanceNotFoundException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "EC2InstanceNotFoundException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, EC2InstanceNotFoundException.prototype);
        this.Message = opts.Message;
    }
}
class EC2InstanceStateInvalidException extends EC2InstanceConnectServiceException {
    name = "EC2InstanceStateInvalidException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "EC2InstanceStateInvalidException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, EC2InstanceStateInvalidException.prototype);
        this.Message = opts.Message;
    }
}
class EC2InstanceTypeInvalidException extends EC2InstanceConnectServiceException {
    name = "EC2InstanceTypeInvalidException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "EC2InstanceTypeInvalidException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, EC2InstanceTypeInvalidException.prototype);
        this.Message = opts.Message;
    }
}
class EC2InstanceUnavailableException extends EC2InstanceConnectServiceException {
    name = "EC2InstanceUnavailableException";
    $fault = "server";
    Message;
    constructor(opts) {
        super({
            name: "EC2InstanceUnavailableException",
            $fault: "server",
            ...opts,
        });
        Object.setPrototypeOf(this, EC2InstanceUnavailableException.prototype);
        this.Message = opts.Message;
    }
}
class InvalidArgsException extends EC2InstanceConnectServiceException {
    name = "InvalidArgsException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "InvalidArgsException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, InvalidArgsException.prototype);
        this.Message = opts.Message;
    }
}
class SerialConsoleAccessDisabledException extends EC2InstanceConnectServiceException {
    name = "SerialConsoleAccessDisabledException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "SerialConsoleAccessDisabledException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, SerialConsoleAccessDisabledException.prototype);
        this.Message = opts.Message;
    }
}
class SerialConsoleSessionLimitExceededException extends EC2InstanceConnectServiceException {
    name = "SerialConsoleSessionLimitExceededException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "SerialConsoleSessionLimitExceededException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, SerialConsoleSessionLimitExceededException.prototype);
        this.Message = opts.Message;
    }
}
class SerialConsoleSessionUnavailableException extends EC2InstanceConnectServiceException {
    name = "SerialConsoleSessionUnavailableException";
    $fault = "server";
    Message;
    constructor(opts) {
        super({
            name: "SerialConsoleSessionUnavailableException",
            $fault: "server",
            ...opts,
        });
        Object.setPrototypeOf(this, SerialConsoleSessionUnavailableException.prototype);
        this.Message = opts.Message;
    }
}
class SerialConsoleSessionUnsupportedException extends EC2InstanceConnectServiceException {
    name = "SerialConsoleSessionUnsupportedException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "SerialConsoleSessionUnsupportedException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, SerialConsoleSessionUnsupportedException.prototype);
        this.Message = opts.Message;
    }
}
class ServiceException extends EC2InstanceConnectServiceException {
    name = "ServiceException";
    $fault = "server";
    Message;
    constructor(opts) {
        super({
            name: "ServiceException",
            $fault: "server",
            ...opts,
        });
        Object.setPrototypeOf(this, ServiceException.prototype);
        this.Message = opts.Message;
    }
}
class ThrottlingException extends EC2InstanceConnectServiceException {
    name = "ThrottlingException";
    $fault = "client";
    Message;
    constructor(opts) {
        super({
            name: "ThrottlingException",
            $fault: "client",
            ...opts,
        });
        Object.setPrototypeOf(this, ThrottlingException.prototype);
        this.Message = opts.Message;
    }
}

const _AE = "AuthException";
const _AZ = "AvailabilityZone";
const _ECINFE = "EC2InstanceNotFoundException";
const _ECISIE = "EC2InstanceStateInvalidException";
const _ECITIE = "EC2InstanceTypeInvalidException";
const _ECIUE = "EC2InstanceUnavailableException";
const _IAE = "InvalidArgsException";
const _II = "InstanceId";
const _IOSU = "InstanceOSUser";
const _M = "Message";
const _RI = "RequestId";
const _S = "Success";
const _SCADE = "SerialConsoleAccessDisabledException";
const _SCSLEE = "SerialConsoleSessionLimitExceededException";
const _SCSUE = "SerialConsoleSessionUnavailableException";
const _SCSUEe = "SerialConsoleSessionUnsupportedException";
const _SE = "ServiceException";
const _SP = "SerialPort";
const _SSCSSHPK = "SendSerialConsoleSSHPublicKey";
const _SSCSSHPKR = "SendSerialConsoleSSHPublicKeyRequest";
const _SSCSSHPKRe = "SendSerialConsoleSSHPublicKeyResponse";
const _SSHPK = "SSHPublicKey";
const _SSSHPK = "SendSSHPublicKey";
const _SSSHPKR = "SendSSHPublicKeyRequest";
const _SSSHPKRe = "SendSSHPublicKeyResponse";
const _TE = "ThrottlingException";
const _aQE = "awsQueryError";
const _c = "client";
const _e = "error";
const _hE = "httpError";
const _s = "smithy.ts.sdk.synthetic.com.amazonaws.ec2instanceconnect";
const _se = "server";
const n0 = "com.amazonaws.ec2instanceconnect";
const _s_registry = new TypeRegistry(_s);
var EC2InstanceConnectServiceException$ = [-3, _s, "EC2InstanceConnectServiceException", 0, [], []];
_s_registry.registerError(EC2InstanceConnectServiceException$, EC2InstanceConnectServiceException);
const n0_registry = new TypeRegistry(n0);
var AuthException$ = [-3, n0, _AE,
    { [_aQE]: [`Forbidden`, 403], [_e]: _c, [_hE]: 403 },
    [_M],
    [0]
];
n0_registry.registerError(AuthException$, AuthException);
var EC2InstanceNotFoundException$ = [-3, n0, _ECINFE,
    { [_aQE]: [`EC2InstanceNotFound`, 404], [_e]: _c, [_hE]: 404 },
    [_M],
    [0]
];
n0_registry.registerError(EC2InstanceNotFoundException$, EC2InstanceNotFoundException);
var EC2InstanceStateInvalidException$ = [-3, n0, _ECISIE,
    { [_aQE]: [`EC2InstanceStateInvalid`, 400], [_e]: _c, [_hE]: 400 },
    [_M],
    [0]
];
n0_registry.registerError(EC2InstanceStateInvalidException$, EC2InstanceStateInvalidException);
var EC2InstanceTypeInvalidException$ = [-3, n0, _ECITIE,
    { [_aQE]: [`EC2InstanceTypeInvalid`, 400], [_e]: _c, [_hE]: 400 },
    [_M],
    [0]
];
n0_registry.registerError(EC2InstanceTypeInvalidException$, EC2InstanceTypeInvalidException);
var EC2InstanceUnavailableException$ = [-3, n0, _ECIUE,
    { [_aQE]: [`EC2InstanceUnavailable`, 503], [_e]: _se, [_hE]: 503 },
    [_M],
    [0]
];
n0_registry.registerError(EC2InstanceUnavailableException$, EC2InstanceUnavailableException);
var InvalidArgsException$ = [-3, n0, _IAE,
    { [_aQE]: [`InvalidArguments`, 400], [_e]: _c, [_hE]: 400 },
    [_M],
    [0]
];
n0_registry.registerError(InvalidArgsException$, InvalidArgsException);
var SerialConsoleAccessDisabledException$ = [-3, n0, _SCADE,
    { [_aQE]: [`SerialConsoleAccessDisabled`, 403], [_e]: _c, [_hE]: 403 },
    [_M],
    [0]
];
n0_registry.registerError(SerialConsoleAccessDisabledException$, SerialConsoleAccessDisabledException);
var SerialConsoleSessionLimitExceededException$ = [-3, n0, _SCSLEE,
    { [_aQE]: [`SerialConsoleSessionLimitExceeded`, 400], [_e]: _c, [_hE]: 400 },
    [_M],
    [0]
];
n0_registry.registerError(SerialConsoleSessionLimitExceededException$, SerialConsoleSessionLimitExceededException);
var SerialConsoleSessionUnavailableException$ = [-3, n0, _SCSUE,
    { [_aQE]: [`SerialConsoleSessionUnavailable`, 500], [_e]: _se, [_hE]: 500 },
    [_M],
    [0]
];
n0_registry.registerError(SerialConsoleSessionUnavailableException$, SerialConsoleSessionUnavailableException);
var SerialConsoleSessionUnsupportedException$ = [-3, n0, _SCSUEe,
    { [_aQE]: [`SerialConsoleSessionUnsupported`, 400], [_e]: _c, [_hE]: 400 },
    [_M],
    [0]
];
n0_registry.registerError(SerialConsoleSessionUnsupportedException$, SerialConsoleSessionUnsupportedException);
var ServiceException$ = [-3, n0, _SE,
    { [_aQE]: [`InternalServerError`, 500], [_e]: _se, [_hE]: 500 },
    [_M],
    [0]
];
n0_registry.registerError(ServiceException$, ServiceException);
var ThrottlingException$ = [-3, n0, _TE,
    { [_aQE]: [`TooManyRequests`, 429], [_e]: _c, [_hE]: 429 },
    [_M],
    [0]
];
n0_registry.registerError(ThrottlingException$, ThrottlingException);
const errorTypeRegistries = [
    _s_registry,
    n0_registry,
];
var SendSerialConsoleSSHPublicKeyRequest$ = [3, n0, _SSCSSHPKR,
    0,
    [_II, _SSHPK, _SP],
    [0, 0, 1], 2
];
var SendSerialConsoleSSHPublicKeyResponse$ = [3, n0, _SSCSSHPKRe,
    0,
    [_RI, _S],
    [0, 2]
];
var SendSSHPublicKeyRequest$ = [3, n0, _SSSHPKR,
    0,
    [_II, _IOSU, _SSHPK, _AZ],
    [0, 0, 0, 0], 3
];
var SendSSHPublicKeyResponse$ = [3, n0, _SSSHPKRe,
    0,
    [_RI, _S],
    [0, 2]
];
var SendSerialConsoleSSHPublicKey$ = [9, n0, _SSCSSHPK,
    0, () => SendSerialConsoleSSHPublicKeyRequest$, () => SendSerialConsoleSSHPublicKeyResponse$
];
var SendSSHPublicKey$ = [9, n0, _SSSHPK,
    0, () => SendSSHPublicKeyRequest$, () => SendSSHPublicKeyResponse$
];

const getRuntimeConfig$1 = (config) => {
    return {
        apiVersion: "2018-04-02",
        base64Decoder: config?.base64Decoder ?? fromBase64,
        base64Encoder: config?.base64Encoder ?? toBase64,
        disableHostPrefix: config?.disableHostPrefix ?? false,
        endpointProvider: config?.endpointProvider ?? defaultEndpointResolver,
        extensions: config?.extensions ?? [],
        httpAuthSchemeProvider: config?.httpAuthSchemeProvider ?? defaultEC2InstanceConnectHttpAuthSchemeProvider,
        httpAuthSchemes: config?.httpAuthSchemes ?? [
            {
                schemeId: "aws.auth#sigv4",
                identityProvider: (ipc) => ipc.getIdentityProvider("aws.auth#sigv4"),
                signer: new AwsSdkSigV4Signer(),
            },
        ],
        logger: config?.logger ?? new NoOpLogger(),
        protocol: config?.protocol ?? AwsJson1_1Protocol,
        protocolSettings: config?.protocolSettings ?? {
            defaultNamespace: "com.amazonaws.ec2instanceconnect",
            errorTypeRegistries,
            version: "2018-04-02",
            serviceTarget: "AWSEC2InstanceConnectService",
        },
        serviceId: config?.serviceId ?? "EC2 Instance Connect",
        sha256: config?.sha256 ?? Sha256,
        urlParser: config?.urlParser ?? parseUrl,
        utf8Decoder: config?.utf8Decoder ?? fromUtf8,
        utf8Encoder: config?.utf8Encoder ?? toUtf8,
    };
};

const getRuntimeConfig = (config) => {
    emitWarningIfUnsupportedVersion(process.version);
    const defaultsMode = resolveDefaultsModeConfig(config);
    const defaultConfigProvider = () => defaultsMode().then(loadConfigsForDefaultMode);
    const clientSharedValues = getRuntimeConfig$1(config);
    emitWarningIfUnsupportedVersion$1(process.version);
    const loaderConfig = {
        profile: config?.profile,
        logger: clientSharedValues.logger,
    };
    return {
        ...clientSharedValues,
        ...config,
        runtime: "node",
        defaultsMode,
        authSchemePreference: config?.authSchemePreference ?? loadConfig(NODE_AUTH_SCHEME_PREFERENCE_OPTIONS, loaderConfig),
        bodyLengthChecker: config?.bodyLengthChecker ?? calculateBodyLength,
        credentialDefaultProvider: config?.credentialDefaultProvider ?? defaultProvider,
        defaultUserAgentProvider: config?.defaultUserAgentProvider ?? createDefaultUserAgentProvider({ serviceId: clientSharedValues.serviceId, clientVersion: packageInfo.version }),
        maxAttempts: config?.maxAttempts ?? loadConfig(NODE_MAX_ATTEMPT_CONFIG_OPTIONS, config),
        region: config?.region ?? loadConfig(NODE_REGION_CONFIG_OPTIONS, { ...NODE_REGION_CONFIG_FILE_OPTIONS, ...loaderConfig }),
        requestHandler: NodeHttpHandler.create(config?.requestHandler ?? defaultConfigProvider),
        retryMode: config?.retryMode ??
            loadConfig({
                ...NODE_RETRY_MODE_CONFIG_OPTIONS,
                default: async () => (await defaultConfigProvider()).retryMode || DEFAULT_RETRY_MODE,
            }, config),
        streamCollector: config?.streamCollector ?? streamCollector,
        useDualstackEndpoint: config?.useDualstackEndpoint ?? loadConfig(NODE_USE_DUALSTACK_ENDPOINT_CONFIG_OPTIONS, loaderConfig),
        useFipsEndpoint: config?.useFipsEndpoint ?? loadConfig(NODE_USE_FIPS_ENDPOINT_CONFIG_OPTIONS, loaderConfig),
        userAgentAppId: config?.userAgentAppId ?? loadConfig(NODE_APP_ID_CONFIG_OPTIONS, loaderConfig),
    };
};

const getHttpAuthExtensionConfiguration = (runtimeConfig) => {
    const _httpAuthSchemes = runtimeConfig.httpAuthSchemes;
    let _httpAuthSchemeProvider = runtimeConfig.httpAuthSchemeProvider;
    let _credentials = runtimeConfig.credentials;
    return {
        setHttpAuthScheme(httpAuthScheme) {
            const index = _httpAuthSchemes.findIndex((scheme) => scheme.schemeId === httpAuthScheme.schemeId);
            if (index === -1) {
                _httpAuthSchemes.push(httpAuthScheme);
            }
            else {
                _httpAuthSchemes.splice(index, 1, httpAuthScheme);
            }
        },
        httpAuthSchemes() {
            return _httpAuthSchemes;
        },
        setHttpAuthSchemeProvider(httpAuthSchemeProvider) {
            _httpAuthSchemeProvider = httpAuthSchemeProvider;
        },
        httpAuthSchemeProvider() {
            return _httpAuthSchemeProvider;
        },
        setCredentials(credentials) {
            _credentials = credentials;
        },
        credentials() {
            return _credentials;
        },
    };
};
const resolveHttpAuthRuntimeConfig = (config) => {
    return {
        httpAuthSchemes: config.httpAuthSchemes(),
        httpAuthSchemeProvider: config.httpAuthSchemeProvider(),
        credentials: config.credentials(),
    };
};

const resolveRuntimeExtensions = (runtimeConfig, extensions) => {
    const extensionConfiguration = Object.assign(getAwsRegionExtensionConfiguration(runtimeConfig), getDefaultExtensionConfiguration(runtimeConfig), getHttpHandlerExtensionConfiguration(runtimeConfig), getHttpAuthExtensionConfiguration(runtimeConfig));
    extensions.forEach((extension) => extension.configure(extensionConfiguration));
    return Object.assign(runtimeConfig, resolveAwsRegionExtensionConfiguration(extensionConfiguration), resolveDefaultRuntimeConfig(extensionConfiguration), resolveHttpHandlerRuntimeConfig(extensionConfiguration), resolveHttpAuthRuntimeConfig(extensionConfiguration));
};

class EC2InstanceConnectClient extends Client {
    config;
    constructor(...[configuration]) {
        const _config_0 = getRuntimeConfig(configuration || {});
        super(_config_0);
        this.initConfig = _config_0;
        const _config_1 = resolveClientEndpointParameters(_config_0);
        const _config_2 = resolveUserAgentConfig(_config_1);
        const _config_3 = resolveRetryConfig(_config_2);
        const _config_4 = resolveRegionConfig(_config_3);
        const _config_5 = resolveHostHeaderConfig(_config_4);
        const _config_6 = resolveEndpointConfig(_config_5);
        const _config_7 = resolveHttpAuthSchemeConfig(_config_6);
        const _config_8 = resolveRuntimeExtensions(_config_7, configuration?.extensions || []);
        this.config = _config_8;
        this.middlewareStack.use(getSchemaSerdePlugin(this.config));
        this.middlewareStack.use(getUserAgentPlugin(this.config));
        this.middlewareStack.use(getRetryPlugin(this.config));
        this.middlewareStack.use(getContentLengthPlugin(this.config));
        this.middlewareStack.use(getHostHeaderPlugin(this.config));
        this.middlewareStack.use(getLoggerPlugin(this.config));
        this.middlewareStack.use(getRecursionDetectionPlugin(this.config));
        this.middlewareStack.use(getHttpAuthSchemeEndpointRuleSetPlugin(this.config, {
            httpAuthSchemeParametersProvider: defaultEC2InstanceConnectHttpAuthSchemeParametersProvider,
            identityProviderConfigProvider: async (config) => new DefaultIdentityProviderConfig({
                "aws.auth#sigv4": config.credentials,
            }),
        }));
        this.middlewareStack.use(getHttpSigningPlugin(this.config));
    }
    destroy() {
        super.destroy();
    }
}

const command = makeBuilder(commonParams, "AWSEC2InstanceConnectService", "EC2InstanceConnectClient", getEndpointPlugin);
const _ep0 = {};
const _mw0 = (Command, cs, config, o) => [];

class SendSerialConsoleSSHPublicKeyCommand extends command(_ep0, _mw0, "SendSerialConsoleSSHPublicKey", SendSerialConsoleSSHPublicKey$) {
}

class SendSSHPublicKeyCommand extends command(_ep0, _mw0, "SendSSHPublicKey", SendSSHPublicKey$) {
}

const commands = {
    SendSerialConsoleSSHPublicKeyCommand,
    SendSSHPublicKeyCommand,
};
class EC2InstanceConnect extends EC2InstanceConnectClient {
}
createAggregatedClient(commands, EC2InstanceConnect);

__webpack_unused_export__ = AuthException;
__webpack_unused_export__ = AuthException$;
__webpack_unused_export__ = EC2InstanceConnect;
exports.VJ = EC2InstanceConnectClient;
__webpack_unused_export__ = EC2InstanceConnectServiceException;
__webpack_unused_export__ = EC2InstanceConnectServiceException$;
__webpack_unused_export__ = EC2InstanceNotFoundException;
__webpack_unused_export__ = EC2InstanceNotFoundException$;
__webpack_unused_export__ = EC2InstanceStateInvalidException;
__webpack_unused_export__ = EC2InstanceStateInvalidException$;
__webpack_unused_export__ = EC2InstanceTypeInvalidException;
__webpack_unused_export__ = EC2InstanceTypeInvalidException$;
__webpack_unused_export__ = EC2InstanceUnavailableException;
__webpack_unused_export__ = EC2InstanceUnavailableException$;
__webpack_unused_export__ = InvalidArgsException;
__webpack_unused_export__ = InvalidArgsException$;
__webpack_unused_export__ = SendSSHPublicKey$;
exports.iV = SendSSHPublicKeyCommand;
__webpack_unused_export__ = SendSSHPublicKeyRequest$;
__webpack_unused_export__ = SendSSHPublicKeyResponse$;
__webpack_unused_export__ = SendSerialConsoleSSHPublicKey$;
__webpack_unused_export__ = SendSerialConsoleSSHPublicKeyCommand;
__webpack_unused_export__ = SendSerialConsoleSSHPublicKeyRequest$;
__webpack_unused_export__ = SendSerialConsoleSSHPublicKeyResponse$;
__webpack_unused_export__ = SerialConsoleAccessDisabledException;
__webpack_unused_export__ = SerialConsoleAccessDisabledException$;
__webpack_unused_export__ = SerialConsoleSessionLimitExceededException;
__webpack_unused_export__ = SerialConsoleSessionLimitExceededException$;
__webpack_unused_export__ = SerialConsoleSessionUnavailableException;
__webpack_unused_export__ = SerialConsoleSessionUnavailableException$;
__webpack_unused_export__ = SerialConsoleSessionUnsupportedException;
__webpack_unused_export__ = SerialConsoleSessionUnsupportedException$;
__webpack_unused_export__ = ServiceException;
__webpack_unused_export__ = ServiceException$;
__webpack_unused_export__ = ThrottlingException;
__webpack_unused_export__ = ThrottlingException$;
__webpack_unused_export__ = errorTypeRegistries;


/***/ }),

/***/ 42235:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ssmOf: () => (/* binding */ ssmOf)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34736);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78557);


const COMMANDS = {
    GetParameter: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .GetParameterCommand */ .lhy,
    StartSession: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .StartSessionCommand */ .EMb,
    TerminateSession: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .TerminateSessionCommand */ .nv5,
};
function ssmOf(account) {
    return new _service_js__WEBPACK_IMPORTED_MODULE_0__/* .Service */ .kl(new _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .SSMClient */ .jBj(account.clientConfig('SSM')), COMMANDS, account.signal);
}


/***/ }),

/***/ 43016:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openSessionTunnel: () => (/* binding */ openSessionTunnel),
  requireSessionHelper: () => (/* binding */ requireSessionHelper)
});

// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/ports.ts
var ports = __webpack_require__(56616);
// EXTERNAL MODULE: ./src/sdk/process/capture.ts
var capture = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/sdk/process/find-program.ts
var find_program = __webpack_require__(46446);
// EXTERNAL MODULE: ./src/sdk/process/program.ts
var program = __webpack_require__(52086);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-ec2-instance-connect/dist-cjs/index.js
var dist_cjs = __webpack_require__(59254);
// EXTERNAL MODULE: ./src/components/amazon/api/service.ts
var service = __webpack_require__(78557);
;// CONCATENATED MODULE: ./src/components/amazon/api/instance-connect.ts


const COMMANDS = { SendSSHPublicKey: dist_cjs/* SendSSHPublicKeyCommand */.iV };
function instanceConnectOf(account) {
    const client = new dist_cjs/* EC2InstanceConnectClient */.VJ(account.clientConfig('EC2 Instance Connect'));
    return new service/* Service */.kl(client, COMMANDS, account.signal);
}

// EXTERNAL MODULE: ./src/components/amazon/api/ssm.ts
var ssm = __webpack_require__(42235);
;// CONCATENATED MODULE: ./src/components/amazon/ebs/session-tunnel.ts









const HELPER = 'session-manager-plugin';
/** Given in place of the session itself, whose token would show in the process list. */
const SESSION_VARIABLE = 'AWS_SSM_START_SESSION_RESPONSE';
const RETRY_MILLISECONDS = 2000;
const END_MILLISECONDS = 10_000;
function requireSessionHelper(host) {
    if ((0,find_program/* findProgram */.K)(HELPER, host) === undefined)
        throw new failure/* Failure */.HR(`ssh_interface = "session_manager" needs AWS's "${HELPER}" on PATH.`);
}
/** Forwards a local port to the instance's SSH, anew whenever the session ends, as it does at a restart. */
async function openSessionTunnel(build, Target) {
    const { config, account, context } = build;
    const { host, ui } = context;
    await (0,waiting/* sleep */.yy)(config.pause_before_ssm ?? 0, context.signal);
    const port = config.session_manager_port || (await (0,ports/* freePort */.o)());
    const request = {
        Target,
        DocumentName: 'AWS-StartPortForwardingSession',
        Parameters: { portNumber: [`${config.ssh_port}`], localPortNumber: [`${port}`] },
    };
    const closing = new AbortController();
    const start = (signal) => startSession(build, request, signal);
    async function keepOpen(first) {
        for (let session = first; !closing.signal.aborted;) {
            try {
                session ??= await start(closing.signal);
                await sendPublicKey(build, Target, closing.signal);
                const endpoint = account.clientConfig('SSM').endpoint ?? `https://ssm.${account.region}.amazonaws.com`;
                const args = [
                    SESSION_VARIABLE,
                    account.region,
                    'StartSession',
                    config.profile ?? '',
                    JSON.stringify(request),
                    endpoint,
                ];
                const output = new capture/* OutputTail */.gY(2000);
                const options = {
                    host,
                    signal: closing.signal,
                    env: { [SESSION_VARIABLE]: JSON.stringify(session) },
                    stdout: output,
                    stderr: output,
                };
                if ((await (0,program/* runProgram */.mB)(HELPER, args, options)) !== 0)
                    ui.error(`${HELPER} ended: ${output.text.trim()}`);
            }
            catch (error) {
                host.debug(`Session Manager: ${(0,failure/* messageOf */.bD)(error)}`);
            }
            const ending = (0,ssm.ssmOf)(account.under(AbortSignal.timeout(END_MILLISECONDS)));
            if (session)
                await ending.call('TerminateSession', { SessionId: session.SessionId }).catch(() => undefined);
            session = undefined;
            await (0,waiting/* sleep */.yy)(RETRY_MILLISECONDS, closing.signal).catch(() => undefined);
        }
    }
    ui.say(`Opening a Session Manager tunnel from port ${port}...`);
    const kept = keepOpen(await start(context.signal));
    context.cleanups.defer(() => {
        closing.abort();
        return kept;
    });
    return port;
}
/** A key of the user's own is not on the instance unless a key pair put it there. One that is sent lasts a minute. */
async function sendPublicKey({ config, account, context }, InstanceId, signal) {
    if (config.ssh_private_key_file === undefined || config.ssh_keypair_name !== undefined)
        return;
    const SSHPublicKey = (0,key_pair/* keyPairFromFile */.Gd)(context.host, config.ssh_private_key_file).publicKey.trim();
    await instanceConnectOf(account.under(signal))
        .call('SendSSHPublicKey', { InstanceId, InstanceOSUser: config.ssh_username, SSHPublicKey })
        .catch((error) => {
        signal.throwIfAborted();
        // The AMI may trust the key already.
        context.ui.error((0,failure/* messageOf */.bD)(error));
    });
}
async function startSession({ account, context }, request, signal) {
    // The agent on a new instance takes a while to register.
    const { SessionId, TokenValue, StreamUrl } = await (0,ssm.ssmOf)(account.under(signal)).call('StartSession', request, {
        outwait: /^TargetNotConnected/,
    });
    context.ui.addSecret(TokenValue ?? '');
    return { SessionId, TokenValue, StreamUrl };
}


/***/ }),

/***/ 56616:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ listenInRange),
/* harmony export */   o: () => (/* binding */ freePort)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const ANY_LOOPBACK_PORT = { address: '127.0.0.1', min: 0, max: 0 };
/** Ports that were found for a program that has yet to listen on them, so that a parallel build takes another. */
const promised = new Map();
const PROMISE_MILLISECONDS = 60_000;
/** Listens on the first free port from a random start, and resolves to it. */
async function listenInRange(server, { address, min, max } = ANY_LOOPBACK_PORT) {
    const count = max - min + 1;
    const start = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    const ports = Array.from({ length: count }, (_, index) => min + ((start + index) % count));
    const isPromised = (port) => Number((promised.get(port) ?? 0) > Date.now());
    for (const port of ports.sort((a, b) => isPromised(a) - isPromised(b))) {
        try {
            await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, address), 'listening');
            return server.address().port;
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) !== 'EADDRINUSE')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot listen on ${address} port ${port}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, { cause });
        }
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(min === max ? `Port ${min} on ${address} is in use.` : `No port from ${min} to ${max} on ${address} is free.`);
}
/** For another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
}


/***/ }),

/***/ 39740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52086);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** For programs whose output is short and is read rather than shown. */
async function captureProgram(program, args, options) {
    const [stdout, stderr] = [new OutputTail(), new OutputTail()];
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    const { status, stdout, stderr } = await captureProgram(program, args, options);
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 46446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
        .find(isExecutableFile);
}
function isExecutableFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ startProgram),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** Short, because a cancelled CI step has under ten seconds for everything. */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
        cwd: options.cwd ?? host.cwd,
        env: { ...host.env, ...options.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // The owner may be busy elsewhere when it fails; it still sees the rejection when it looks.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    return { pid: child.pid, exited, stop, abandon };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error);
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ })

};
;