"use strict";
exports.id = 3069;
exports.ids = [3069];
exports.modules = {

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 13069:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _system_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97697);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3567);


const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .defineCommand */ .N)({
    usage: '',
    description: 'Prints the release of Packer that Packwright stands in for, and then its own version.',
    flags: { short: { kind: 'switch', doc: 'Print the first line alone, as "packwright -version" does.' } },
    run({ flags, printer }) {
        printer.machine('', 'version', _system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s);
        // The misspelling is Packer's, and scripts look for it.
        printer.machine('', 'version-prelease', '');
        printer.machine('', 'version-commit', '');
        printer.machine('', 'version-packwright', _system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKWRIGHT_VERSION */ .k);
        printer.say(`Packer v${_system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s}`);
        if (!flags.short)
            printer.say(`Packwright v${_system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKWRIGHT_VERSION */ .k}`);
        return Promise.resolve(0);
    },
});


/***/ })

};
;