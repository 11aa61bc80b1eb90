"use strict";
exports.id = 2759;
exports.ids = [2759];
exports.modules = {

/***/ 72759:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iamOf: () => (/* binding */ iamOf)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16764);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78557);


const COMMANDS = {
    AddRoleToInstanceProfile: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .AddRoleToInstanceProfileCommand */ .KqH,
    CreateInstanceProfile: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .CreateInstanceProfileCommand */ .cNz,
    CreateRole: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .CreateRoleCommand */ .IS,
    DeleteInstanceProfile: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .DeleteInstanceProfileCommand */ .Dys,
    DeleteRole: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .DeleteRoleCommand */ .$kI,
    DeleteRolePolicy: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .DeleteRolePolicyCommand */ .Tt,
    GetInstanceProfile: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .GetInstanceProfileCommand */ .Qa4,
    GetRole: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .GetRoleCommand */ .kbp,
    PutRolePolicy: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .PutRolePolicyCommand */ .pMt,
    RemoveRoleFromInstanceProfile: _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .RemoveRoleFromInstanceProfileCommand */ .ScF,
};
function iamOf(account) {
    return new _service_js__WEBPACK_IMPORTED_MODULE_0__/* .Service */ .kl(new _aws_sdk_client_iam__WEBPACK_IMPORTED_MODULE_1__/* .IAMClient */ .h8v(account.clientConfig('IAM')), COMMANDS, account.signal);
}


/***/ })

};
;