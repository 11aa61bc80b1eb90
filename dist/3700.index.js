"use strict";
exports.id = 3700;
exports.ids = [3700];
exports.modules = {

/***/ 33700:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   extractOnlyFile: () => (/* binding */ extractOnlyFile)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20663);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2327);





/** Writes the only file of a zip archive to `sink`. Throws `Failure` if there are more, or if it is damaged. */
async function extractOnlyFile(archive, sink, signal) {
    let zip;
    try {
        zip = await openZip(archive);
        const files = await filesOf(zip);
        const [file] = files;
        if (file === undefined || files.length > 1)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`the archive holds ${files.length} files, and must hold the image alone`);
        const content = await openEntry(zip, file);
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(content, (chunks) => checked(chunks, file), sink, { signal });
    }
    catch (cause) {
        signal.throwIfAborted();
        if (cause instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR || (0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(cause))
            throw cause;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`the zip archive cannot be read: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    }
    finally {
        zip?.close();
    }
}
function openZip(archive) {
    return new Promise((resolve, reject) => {
        yauzl__WEBPACK_IMPORTED_MODULE_2__.open(archive, { autoClose: false, lazyEntries: true }, (error, zip) => error ? reject(error) : resolve(zip));
    });
}
function filesOf(zip) {
    const entries = [];
    return new Promise((resolve, reject) => {
        zip.on('entry', (entry) => {
            entries.push(entry);
            zip.readEntry();
        });
        zip.on('error', reject).on('end', () => resolve(entries.filter(({ fileName }) => !fileName.endsWith('/'))));
        zip.readEntry();
    });
}
function openEntry(zip, entry) {
    return new Promise((resolve, reject) => {
        zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
    });
}
/** yauzl checks an entry's size, but leaves its CRC to the caller. */
async function* checked(chunks, entry) {
    let crc = 0;
    for await (const chunk of chunks) {
        crc = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, crc);
        yield chunk;
    }
    if (crc !== entry.crc32)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`"${entry.fileName}" in the zip archive is damaged`);
}


/***/ })

};
;