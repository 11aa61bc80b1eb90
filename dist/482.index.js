"use strict";
exports.id = 482;
exports.ids = [482];
exports.modules = {

/***/ 482:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSecretsManager: () => (/* binding */ openSecretsManager)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12994);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64026);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3145);




/** This is the SDK's own default. Builders retry for longer, but here more retries would only delay the error. */
const RETRIES = 2;
const REFUSALS = /AccessDenied|UnrecognizedClient|InvalidClientTokenId|Signature|ExpiredToken|Forbidden|AuthFailure/;
/** `signal` ends the requests for credentials, which the SDK makes apart from the call that needs them. */
async function openSecretsManager(host, signal) {
    const config = await (0,_system_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__/* .awsClientConfig */ .r)(host, { service: 'Secrets Manager', maxRetries: RETRIES, signal });
    const client = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .SecretsManagerClient */ ._H(config);
    return {
        async read(name, readSignal) {
            if (name === '')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The name of the secret is empty.');
            const command = new _aws_sdk_client_secrets_manager__WEBPACK_IMPORTED_MODULE_3__/* .GetSecretValueCommand */ .d2({ SecretId: name, VersionStage: 'AWSCURRENT' });
            const { SecretString: text } = await client.send(command, { abortSignal: readSignal }).catch((error) => {
                readSignal.throwIfAborted();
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
    // The JSON parser's message quotes the answer, which may hold the secret.
    if (error instanceof SyntaxError)
        return `The answer for "${name}" does not seem to come from Secrets Manager.`;
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutFullStop */ .Qu)((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
    if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) !== undefined || kind === 'TimeoutError')
        return `Cannot reach Secrets Manager in ${region}: ${reason}.`;
    return `Secrets Manager could not read "${name}" (${kind}: ${reason}).`;
}


/***/ })

};
;