"use strict";
exports.id = 2523;
exports.ids = [2523];
exports.modules = {

/***/ 22523:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ })

};
;