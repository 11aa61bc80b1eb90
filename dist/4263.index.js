"use strict";
exports.id = 4263;
exports.ids = [4263];
exports.modules = {

/***/ 24263:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecrCredentials: () => (/* binding */ ecrCredentials)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64026);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);



const PRIVATE_REGISTRY = /^(?:https?:\/\/)?(\d{12})\.dkr[.-]ecr(?:-fips)?\.([a-z\d-]+)\./;
const PUBLIC_REGISTRY = /^(?:https?:\/\/)?(?:public\.ecr\.aws|ecr-public\.aws\.com)\b/;
/** The gallery's API lives in this one region. */
const PUBLIC_REGION = 'us-east-1';
async function ecrCredentials(config, context) {
    context.ui.message('Fetching ECR credentials...');
    const token = await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .untilAborted */ .Eu)(fetchToken(config, context), context.signal).catch((cause) => {
        context.signal.throwIfAborted();
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot get a log-in for ECR: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, { cause });
    });
    const [, username, password] = /^([^:]+):(.+)$/s.exec(Buffer.from(token ?? '', 'base64').toString()) ?? [];
    if (token === undefined || username === undefined || password === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('ECR gave no log-in.');
    for (const secret of [token, password])
        context.ui.addSecret(secret);
    return { username, password };
}
async function fetchToken(config, { host, signal: abortSignal }) {
    const server = config.login_server ?? '';
    const { aws_access_key: accessKey, aws_secret_key: secretKey, aws_token: token, aws_profile: profile } = config;
    const access = { accessKey, secretKey, token, profile, signal: abortSignal };
    if (config.aws_force_use_public_ecr || PUBLIC_REGISTRY.test(server)) {
        const { ECRPUBLICClient, GetAuthorizationTokenCommand } = await Promise.all(/* import() */[__webpack_require__.e(9821), __webpack_require__.e(352)]).then(__webpack_require__.bind(__webpack_require__, 10352));
        const client = new ECRPUBLICClient(await (0,_system_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__/* .awsClientConfig */ .r)(host, { ...access, service: 'ECR PUBLIC', region: PUBLIC_REGION }));
        const answer = await client
            .send(new GetAuthorizationTokenCommand({}), { abortSignal })
            .finally(() => client.destroy());
        return answer.authorizationData?.authorizationToken;
    }
    const [, account, region] = PRIVATE_REGISTRY.exec(server) ?? [];
    if (account === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`"${server}" is not of the form ACCOUNT.dkr.ecr.REGION.amazonaws.com.`);
    const { ECRClient, GetAuthorizationTokenCommand } = await Promise.all(/* import() */[__webpack_require__.e(8249), __webpack_require__.e(2090)]).then(__webpack_require__.bind(__webpack_require__, 62090));
    const client = new ECRClient(await (0,_system_aws_client_config_js__WEBPACK_IMPORTED_MODULE_1__/* .awsClientConfig */ .r)(host, { ...access, service: 'ECR', region }));
    const answer = await client
        .send(new GetAuthorizationTokenCommand({}), { abortSignal })
        .finally(() => client.destroy());
    return answer.authorizationData?.[0]?.authorizationToken;
}


/***/ })

};
;