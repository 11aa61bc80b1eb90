"use strict";
exports.id = 7699;
exports.ids = [7699];
exports.modules = {

/***/ 17699:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   amazonAmi: () => (/* binding */ amazonAmi),
/* harmony export */   amazonParameterStore: () => (/* binding */ amazonParameterStore),
/* harmony export */   amazonSecretsManager: () => (/* binding */ amazonSecretsManager)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17223);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);
/* harmony import */ var _options_access_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58256);
/* harmony import */ var _options_filters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98355);







async function accountOf(config, context) {
    return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(4026), __webpack_require__.e(8709)]).then(__webpack_require__.bind(__webpack_require__, 78709))).Account.open((0,_options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessOf */ .YK)(config), context);
}
function strings(...names) {
    return names.map((name) => [name, _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An]);
}
function texts(values) {
    return Object.entries(values).map(([name, text]) => [name, (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)(text ?? '')]);
}
function secrets(values) {
    return texts(values).map(([name, value]) => [name, (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .markSensitive */ .yO)(value)]);
}
const amazonAmi = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineDatasource */ .v8)({
    summary: 'Finds one AMI. It gives `id`, `name`, `creation_date`, `owner`, `owner_name` and `tags`.',
    schema: { ..._options_filters_js__WEBPACK_IMPORTED_MODULE_6__/* .imageFilterSchema */ .xH, ..._options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessSchema */ ._O },
    checks: [
        ..._options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessChecks */ .iz,
        ({ owners }, { error }) => {
            if (owners.length === 0)
                error('owners', _options_filters_js__WEBPACK_IMPORTED_MODULE_6__/* .NEEDS_OWNERS */ .Rz);
        },
    ],
    output: (0,_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)([...strings('id', 'name', 'creation_date', 'owner', 'owner_name'), ['tags', (0,_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .mapOf */ .A7)(_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An)]]),
    async read(config, context) {
        const [{ ec2In }, { findImage, tagsOf }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(5193), __webpack_require__.e(4336)]).then(__webpack_require__.bind(__webpack_require__, 34336)), __webpack_require__.e(/* import() */ 3198).then(__webpack_require__.bind(__webpack_require__, 3198))]);
        const image = await findImage(ec2In(await accountOf(config, context)), undefined, config);
        const { ImageId: id, Name: name, CreationDate: creation_date, OwnerId: owner, ImageOwnerAlias: owner_name } = image;
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)([
            ...texts({ id, name, creation_date, owner, owner_name }),
            ['tags', (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .mapValue */ .IS)(_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An, texts(tagsOf(image)))],
        ]);
    },
});
const amazonParameterStore = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineDatasource */ .v8)({
    summary: 'Reads a parameter from Systems Manager. It gives `value`, `version` and `arn`. A `SecureString` is sensitive.',
    schema: {
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ required: true, doc: 'The name or ARN of the parameter.' }),
        with_decryption: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.bool({ default: false, doc: 'Decrypts a `SecureString`.' }),
        ..._options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessSchema */ ._O,
    },
    checks: _options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessChecks */ .iz,
    output: (0,_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(strings('value', 'version', 'arn')),
    async read(config, context) {
        const ssm = (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(4736), __webpack_require__.e(2235)]).then(__webpack_require__.bind(__webpack_require__, 42235))).ssmOf(await accountOf(config, context));
        const { Parameter: found } = await ssm.call('GetParameter', {
            Name: config.name,
            WithDecryption: config.with_decryption,
        });
        const value = (found?.Type === 'SecureString' ? secrets : texts)({ value: found?.Value });
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)([...value, ...texts({ version: found?.Version?.toString(), arn: found?.ARN })]);
    },
});
const amazonSecretsManager = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineDatasource */ .v8)({
    summary: 'Reads a secret from Secrets Manager. It gives `value`, `secret_string` and `secret_binary`, which are sensitive, and `version_id`.',
    schema: {
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ required: true, doc: 'The name or ARN of the secret.' }),
        key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({
            doc: 'For a secret that is a JSON object: the key whose value is `value`. By default, the first.',
        }),
        version_id: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'A version, in place of `version_stage`.' }),
        version_stage: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'AWSCURRENT', doc: 'The label of the version.' }),
        ..._options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessSchema */ ._O,
    },
    checks: _options_access_js__WEBPACK_IMPORTED_MODULE_5__/* .accessChecks */ .iz,
    output: (0,_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(strings('value', 'secret_string', 'secret_binary', 'version_id')),
    async read(config, context) {
        const service = (await Promise.all(/* import() */[__webpack_require__.e(5861), __webpack_require__.e(2994), __webpack_require__.e(521)]).then(__webpack_require__.bind(__webpack_require__, 30521))).secretsManagerOf(await accountOf(config, context));
        const version = config.version_id === undefined ? { VersionStage: config.version_stage } : { VersionId: config.version_id };
        const { SecretString: text = '', SecretBinary: bytes, VersionId, } = await service.call('GetSecretValue', { SecretId: config.name, ...version });
        const parts = {
            value: valueIn(text, config.key),
            secret_string: text,
            secret_binary: bytes && Buffer.from(bytes).toString(),
        };
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)([...secrets(parts), ...texts({ version_id: VersionId })]);
    },
});
function valueIn(secret, key) {
    let parsed;
    try {
        parsed = JSON.parse(secret);
    }
    catch {
        return secret;
    }
    if (typeof parsed !== 'object' || parsed === null)
        return secret;
    const entries = Object.entries(parsed);
    const [, value] = entries.find(([name]) => name === (key ?? name)) ?? [];
    if (value === undefined && key !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The secret has no key "${key}".`);
    return typeof value === 'string' ? value : JSON.stringify(value ?? '');
}


/***/ }),

/***/ 58256:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YK: () => (/* binding */ accessOf),
/* harmony export */   _O: () => (/* binding */ accessSchema),
/* harmony export */   iz: () => (/* binding */ accessChecks)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);

const assumeRole = {
    role_arn: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The role.' }),
    session_name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The name of the session.' }),
    duration_seconds: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.integer({
        doc: 'How long one session lasts; an hour if unset or 0. It is renewed as needed.',
    }),
    external_id: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The external id that the role asks for.' }),
    policy: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'A JSON policy that narrows the session.' }),
    policy_arns: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({ doc: 'Managed policies that narrow the session.' }),
    tags: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.stringMap({ doc: 'Session tags.' }),
    transitive_tag_keys: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({ doc: 'The session tags that pass on to further roles.' }),
};
const polling = {
    delay_seconds: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.integer({ doc: 'The time between polls. Also `AWS_POLL_DELAY_SECONDS`.' }),
    max_attempts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.integer({
        doc: 'How many polls end a wait. Also `AWS_MAX_ATTEMPTS`, or `AWS_TIMEOUT_SECONDS` for the whole wait.',
    }),
};
const accessSchema = {
    region: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The region. By default, that of the environment or the profile.' }),
    access_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        sensitive: true,
        doc: "An access key, in place of the SDK's chain: environment, profile, web identity, container, instance.",
    }),
    secret_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'Goes with `access_key`.' }),
    token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
    profile: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'A profile of the shared AWS files.' }),
    shared_credentials_file: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'A credentials file in place of `~/.aws/credentials`.' }),
    mfa_code: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The one-time code for a profile with `mfa_serial`.' }),
    assume_role: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.block(assumeRole, { doc: 'A role to assume first.' }),
    custom_endpoint_ec2: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        doc: "The URL of EC2, or of a compatible API, in the build's region. Copies go to their own regions' endpoints.",
    }),
    insecure_skip_tls_verify: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: "Does not check the endpoint's certificate." }),
    max_retries: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.integer({
        doc: 'How often a throttled or failed request is repeated. 10 if unset or 0, and at most once for one that gets no answer.',
    }),
    aws_polling: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.block(polling, {
        doc: 'How waits are paced. By default they poll every 1 to 10 seconds, for up to 3 hours.',
    }),
    decode_authorization_messages: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Has STS decode the reason for a refusal.' }),
    skip_metadata_api_check: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'Never asks the instance metadata service for credentials.',
    }),
    skip_credential_validation: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'Does not ask STS which account the credentials belong to. The clean-up journal then learns the account from EC2.',
    }),
    vault_aws_engine: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.unsupported('The vault() function can read the keys for "access_key" and "secret_key".'),
};
const accessChecks = [
    ({ access_key, secret_key }, { error }) => {
        if ((access_key === undefined) === (secret_key === undefined))
            return;
        error(access_key === undefined ? 'secret_key' : 'access_key', 'Set both "access_key" and "secret_key", or neither.');
    },
];
function accessOf(config) {
    const role = config.assume_role;
    return {
        region: config.region,
        accessKey: config.access_key,
        secretKey: config.secret_key,
        token: config.token,
        profile: config.profile,
        sharedCredentialsFile: config.shared_credentials_file,
        mfaCode: config.mfa_code,
        assumeRole: role?.role_arn === undefined
            ? undefined
            : {
                roleArn: role.role_arn,
                sessionName: role.session_name,
                durationSeconds: role.duration_seconds || undefined,
                externalId: role.external_id,
                policy: role.policy,
                policyArns: role.policy_arns,
                tags: Object.fromEntries(role.tags),
                transitiveTagKeys: role.transitive_tag_keys,
            },
        maxRetries: Math.max(config.max_retries ?? 0, 0) || undefined,
        insecureSkipTlsVerify: config.insecure_skip_tls_verify,
        skipMetadataApi: config.skip_metadata_api_check,
        ec2Endpoint: config.custom_endpoint_ec2,
        skipsSts: config.skip_credential_validation,
        decodesMessages: config.decode_authorization_messages,
    };
}


/***/ }),

/***/ 98355:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ filterSchema),
/* harmony export */   Rz: () => (/* binding */ NEEDS_OWNERS),
/* harmony export */   aW: () => (/* binding */ ec2Filters),
/* harmony export */   xH: () => (/* binding */ imageFilterSchema)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);

const filterSchema = {
    filters: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.stringMap({ doc: "EC2's filters by name. A value may list several, with commas." }),
    filter: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.blocks({
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ required: true, doc: 'The filter.' }),
        value: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.text({ default: '', doc: 'Its value.' }),
    }, { doc: 'One more filter, as a block.' }),
};
const imageFilterSchema = {
    filters: filterSchema.filters,
    owners: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({
        doc: 'The accounts whose images count, or `amazon` or `self`. Required, since anyone can publish any name.',
    }),
    most_recent: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Takes the newest when several match.' }),
    include_deprecated: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Also looks at deprecated images.' }),
};
const NEEDS_OWNERS = 'A filter needs "owners": anyone can publish an image under any name.';
/**
 * Empty for a block that is absent or says nothing. A value in double quotes may hold commas. A `filter` block replaces
 * an earlier filter of the same name, as in the official plugin.
 */
function ec2Filters(config) {
    const entries = new Map([
        ...(config?.filters ?? []),
        ...(config?.filter ?? []).map(({ name, value }) => [name, value]),
    ]);
    return Array.from(entries, ([Name, text]) => ({
        Name,
        Values: text.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((value) => value.trim().replace(/^"(.*)"$/, '$1')),
    }));
}


/***/ })

};
;