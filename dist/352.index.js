"use strict";
exports.id = 352;
exports.ids = [352];
exports.modules = {

/***/ 10352:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ECRPUBLICClient: () => (/* reexport safe */ _aws_sdk_client_ecr_public__WEBPACK_IMPORTED_MODULE_0__.Rr),
/* harmony export */   GetAuthorizationTokenCommand: () => (/* reexport safe */ _aws_sdk_client_ecr_public__WEBPACK_IMPORTED_MODULE_0__.Eu)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_ecr_public__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29821);
// Exporting only these names lets the bundler leave out the rest of the AWS client.



/***/ })

};
;