"use strict";
exports.id = 157;
exports.ids = [157];
exports.modules = {

/***/ 80157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   shellLocalProvisioner: () => (/* binding */ shellLocalProvisioner)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17223);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72025);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44719);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46641);




const shellLocalProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineProvisioner */ .MA)({
    summary: 'Runs commands or scripts on the machine that runs the build, in the working folder. They get ' +
        '`PACKER_BUILD_NAME` and `PACKER_BUILDER_TYPE`, and `PACKER_HTTP_ADDR` if the builder serves files.',
    schema: _options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalSchema */ .p,
    checks: _options_js__WEBPACK_IMPORTED_MODULE_2__/* .shellLocalChecks */ .z,
    inputs: (config, context) => (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shellLocalInputs */ .D)(config, 'provisioner', context),
    run: _run_js__WEBPACK_IMPORTED_MODULE_3__/* .runShellLocal */ .T,
});


/***/ })

};
;