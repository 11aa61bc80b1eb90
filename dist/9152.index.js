export const id = 9152;
export const ids = [9152];
export const modules = {

/***/ 79152:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nullBuilder: () => (/* binding */ nullBuilder)
/* harmony export */ });
/* harmony import */ var _communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94823);
/* harmony import */ var _communicators_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33239);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82520);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5277);




const BUILDER_ID = 'fnoeding.null';
const ID = 'Null';
const requireHost = (config, { error }) => {
    if (config.ssh_host !== undefined)
        return;
    error('ssh_host', 'The null builder starts no machine. Set "ssh_host", or communicator = "none".');
};
const requireOneLogIn = (config, { error }) => {
    const [first, second] = ['ssh_password', 'ssh_private_key_file', 'ssh_agent_auth'].filter((option) => config[option]);
    if (first !== undefined && second === undefined)
        return;
    error(second ?? 'ssh_password', 'Set exactly one of "ssh_password", "ssh_private_key_file" and "ssh_agent_auth".');
};
const nullBuilder = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineBuilder */ .r5)({
    summary: 'Runs provisioners on a machine that already exists, or on none. It makes no image.',
    schema: _communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .communicatorSchema */ .JS,
    checks: [...(0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .communicatorChecks */ .fO)(), (0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyForSsh */ .wl)(requireHost), (0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyForSsh */ .wl)(requireOneLogIn)],
    // What an existing machine holds cannot be seen, so such a build has no base.
    inputs: (config) => (config.communicator === 'none' ? { base: '' } : {}),
    yields: () => BUILDER_ID,
    async run(config, context) {
        const target = { address: () => Promise.resolve({ host: config.ssh_host ?? '' }) };
        const { communicator, generated } = await (0,_communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__/* .connectCommunicator */ .S)(config, target, context);
        await context.provision(communicator, { ...generated, ID });
        const facts = { builderId: BUILDER_ID, id: ID, description: 'The null builder makes no image.', files: [] };
        return (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .fileArtifact */ .B)(context.host, facts, new Map([['generated_data', { ID }]]));
    },
});


/***/ })

};
