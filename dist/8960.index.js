"use strict";
exports.id = 8960;
exports.ids = [8960];
exports.modules = {

/***/ 98960:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   shellLocalProvisioner: () => (/* binding */ shellLocalProvisioner)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5277);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);
/* harmony import */ var _shell_local_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68121);
/* harmony import */ var _shell_local_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69945);




const shellLocalProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineProvisioner */ .MA)({
    summary: 'Runs commands or scripts on the machine that runs the build, in the working folder. They get ' +
        '`PACKER_BUILD_NAME` and `PACKER_BUILDER_TYPE`, and `PACKER_HTTP_ADDR` if the builder serves files.',
    schema: _shell_local_options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalSchema */ .p,
    checks: _shell_local_options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalChecks */ .z,
    inputs: (config) => ({ files: (0,_script_options_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptFiles */ .pe)(config) }),
    run: _shell_local_run_js__WEBPACK_IMPORTED_MODULE_3__/* .runShellLocal */ .T,
});


/***/ })

};
;