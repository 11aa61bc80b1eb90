"use strict";
exports.id = 5446;
exports.ids = [5446];
exports.modules = {

/***/ 55446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchFiles: () => (/* binding */ matchFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);



const SYNTAX = { dot: true, noextglob: true, nonegate: true, posix: true };
/** The regular files that match, as paths from `folder` with forward slashes. */
function matchFiles(folder, pattern) {
    const clean = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(`./${pattern}`);
    const parts = clean.split('/');
    const fixed = parts.findIndex((part, index) => /[*?[{\\]/.test(part) || index === parts.length - 1);
    const start = parts.slice(0, fixed).join('/');
    const rest = parts.slice(fixed);
    // Parentheses and the like mean nothing in Packer's patterns.
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_2___default()(rest.join('/').replace(/[()|+@]/g, '\\$&'), SYNTAX);
    const depth = clean.includes('**') ? Infinity : rest.length;
    return [...filesUnder(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, start), '', depth, [])]
        .filter((file) => matches(file))
        .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(start, file));
}
/** Links are followed, but not back into a folder that is being listed. */
function* filesUnder(folder, prefix, depth, ancestors) {
    const real = orUndefined(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(folder));
    if (real === undefined || ancestors.includes(real))
        return;
    for (const entry of orUndefined(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true })) ?? []) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry.name);
        const kind = entry.isSymbolicLink() ? orUndefined(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file)) : entry;
        if (kind?.isFile())
            yield prefix + entry.name;
        else if (kind?.isDirectory() && depth > 1)
            yield* filesUnder(file, `${prefix}${entry.name}/`, depth - 1, [...ancestors, real]);
    }
}
/** What cannot be read matches nothing, as in a shell. */
function orUndefined(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}


/***/ })

};
;