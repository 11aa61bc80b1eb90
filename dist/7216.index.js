"use strict";
exports.id = 7216;
exports.ids = [7216];
exports.modules = {

/***/ 67216:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   setupCommand: () => (/* binding */ setupCommand)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5436);



/** Puts `packwright` and `packer` on PATH. They run on the runner's own Node, so the job need not install one. */
async function setupCommand({ session: { host }, runner, reporter }) {
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(host.tempDir, 'packwright-bin-'));
    const command = [process.execPath, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(host.installDir ?? '', 'cli.js')];
    for (const name of ['packwright', 'packer']) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), `#!/bin/sh\nexec ${command.map(_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellQuote */ .Z).join(' ')} "$@"\n`, {
            mode: 0o755,
        });
        if (process.platform === 'win32')
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `${name}.cmd`), `@"${command.join('" "')}" %*\r\n`);
    }
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().chmod(folder, 0o755);
    runner.addPath(folder);
    reporter.log('"packwright" and "packer" are on PATH for the steps that follow.');
    return true;
}


/***/ }),

/***/ 5436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** Quotes any text as one word for a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ })

};
;