"use strict";
exports.id = 8697;
exports.ids = [8697];
exports.modules = {

/***/ 88697:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openConsul: () => (/* binding */ openConsul)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _client_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66862);
/* harmony import */ var _json_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3145);
/* harmony import */ var _store_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83104);




const DEFAULT_ADDRESS = '127.0.0.1:8500';
const QUERY_VARIABLES = { ns: 'CONSUL_NAMESPACE', partition: 'CONSUL_PARTITION' };
function openConsul(host) {
    const env = new _client_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .ClientEnvironment */ .n(host);
    const server = readServer(env, host);
    const fromFile = env.file('CONSUL_HTTP_TOKEN_FILE')?.trim() ?? '';
    const token = fromFile === '' ? env.header('CONSUL_HTTP_TOKEN') : fromFile;
    const login = env.text('CONSUL_HTTP_AUTH');
    const basic = login && Buffer.from(login.includes(':') ? login : `${login}:`).toString('base64');
    const headers = {
        ...(token !== undefined && { 'X-Consul-Token': token }),
        ...(basic !== undefined && { Authorization: `Basic ${basic}` }),
    };
    return {
        async read(key, signal) {
            const url = (0,_store_request_js__WEBPACK_IMPORTED_MODULE_3__/* .urlOf */ .rs)(server, `v1/kv/${key.replace(/^\//, '')}`);
            for (const [name, variable] of Object.entries(QUERY_VARIABLES)) {
                const value = env.text(variable);
                if (value !== undefined)
                    url.searchParams.set(name, value);
            }
            const value = valueIn(await (0,_store_request_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)(server, url, { signal, headers }), key, [token, basic]);
            return { value: () => value };
        },
    };
}
function readServer(env, host) {
    const addressVariable = 'CONSUL_HTTP_ADDR';
    // CONSUL_HTTP_SSL overrules even an address that says http://.
    const given = (env.text(addressVariable) ?? DEFAULT_ADDRESS).replace(/^http:\/\//, '');
    const scheme = env.flag('CONSUL_HTTP_SSL') ? 'https' : 'http';
    const { address, socketPath } = (0,_store_request_js__WEBPACK_IMPORTED_MODULE_3__/* .parseAddress */ .or)(given.includes('://') ? given : `${scheme}://${given}`, addressVariable);
    const tls = {
        ...env.certificates({
            caFile: 'CONSUL_CACERT',
            caFolder: 'CONSUL_CAPATH',
            certificate: 'CONSUL_CLIENT_CERT',
            key: 'CONSUL_CLIENT_KEY',
        }),
        ...env.serverName('CONSUL_TLS_SERVER_NAME'),
        rejectUnauthorized: env.flag('CONSUL_HTTP_SSL_VERIFY') !== false,
    };
    // Consul's own client does not retry, so neither do we.
    const retry = { retries: 0 };
    return { name: 'Consul', addressVariable, address, options: { host, tls, socketPath }, retry, redirects: 10 };
}
function valueIn({ status, text }, key, credentials) {
    if (status === 404)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Consul has no key "${key}".`);
    if (status !== 200) {
        const reason = (0,_store_request_js__WEBPACK_IMPORTED_MODULE_3__/* .describeStatus */ .Wn)(status, text, credentials);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(status === 401 || status === 403
            ? `Consul refused the token for "${key}" (${reason}). Check CONSUL_HTTP_TOKEN and its policies.`
            : `Consul could not read "${key}" (${reason}).`);
    }
    const list = (0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .parseQuietly */ .r8)(text);
    if (list?.kind !== 'array') {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The answer for "${key}" is not a JSON list, so the server does not seem to be Consul.`);
    }
    if (list.items.length === 0)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Consul has no key "${key}".`);
    const value = Buffer.from((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .stringOf */ .Je)((0,_json_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(list.items[0])?.get('Value')) ?? '', 'base64').toString();
    if (value === '')
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The Consul key "${key}" is empty.`);
    return value;
}


/***/ })

};
;