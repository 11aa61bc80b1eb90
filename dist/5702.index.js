"use strict";
exports.id = 5702;
exports.ids = [5702];
exports.modules = {

/***/ 35702:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   shellLocalPostProcessor: () => (/* binding */ shellLocalPostProcessor)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17223);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72025);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44719);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46641);




const THROUGH_A_SHELL = ['sh', '-c'].map((word) => ({ source: word, render: () => word }));
const shellLocalPostProcessor = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .definePostProcessor */ .CE)({
    summary: 'Runs commands or scripts on the machine that runs the build, once for each build, and passes the artifact on. ' +
        'An `execute_command` of one element is run by `sh -c`.',
    schema: _options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalSchema */ .p,
    checks: _options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalChecks */ .z,
    inputs: (config, context) => (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shellLocalInputs */ .D)(config, 'post-processor', context),
    yields: (_config, input) => input,
    async run(config, context) {
        const words = config.execute_command;
        const execute_command = words.length === 1 ? [...THROUGH_A_SHELL, ...words] : words;
        await (0,_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runShellLocal */ .T)({ ...config, execute_command }, context);
        return { artifact: context.artifact, input: 'always-keep' };
    },
});


/***/ })

};
;