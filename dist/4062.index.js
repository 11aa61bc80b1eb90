"use strict";
exports.id = 4062;
exports.ids = [4062];
exports.modules = {

/***/ 24062:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyFirstFile: () => (/* binding */ copyFirstFile),
/* harmony export */   readTextEntry: () => (/* binding */ readTextEntry),
/* harmony export */   unpackTar: () => (/* binding */ unpackTar)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var modern_tar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50994);
/* harmony import */ var modern_tar_fs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98359);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2327);





const LARGEST_TEXT_ENTRY = 1024 * 1024;
/** Refuses entries and links that lead out of `folder`. `strip` drops that many leading parts of each name. */
async function unpackTar(archive, folder, { signal, strip = 0 }) {
    const options = { strip, strict: true, map: refusingLostBytes };
    await reading(() => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(archive, (0,modern_tar_fs__WEBPACK_IMPORTED_MODULE_3__/* .unpackTar */ .Ag)(folder, options), { signal }), signal);
}
/** The library puts U+FFFD in place of each byte that is not UTF-8, so two files could even end up as one. */
function refusingLostBytes(header) {
    const name = [header.name, header.linkname].find((text) => text?.includes('\uFFFD'));
    if (name === undefined)
        return header;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The name ${JSON.stringify(name)} is not UTF-8. Rename it, or pack it into an archive first.`);
}
/** Writes the archive's first entry to `sink`, which is left open. False if that entry is not a plain file. */
function copyFirstFile(archive, sink, signal) {
    return reading(async () => {
        let copied;
        for await (const { header, body } of bytesOf(archive).pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_4__/* .createTarDecoder */ .uK)({ strict: true }), { signal })) {
            if (copied === undefined && header.type !== 'file')
                return false;
            if (copied)
                await body.cancel();
            else
                await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(body, sink, { signal, end: false });
            copied = true;
        }
        return copied ?? false;
    }, signal);
}
/** The text of a small entry at the top of an archive. Reading stops there. */
function readTextEntry(archive, name) {
    return reading(async () => {
        for await (const { header, body } of bytesOf(archive).pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_4__/* .createTarDecoder */ .uK)({ strict: true }))) {
            if ([name, `./${name}`].includes(header.name) && header.size < LARGEST_TEXT_ENTRY)
                return await new Response(body).text();
            await body.cancel();
        }
        return undefined;
    });
}
/** On Node 20, `Readable.toWeb` throws an uncaught error if data still flows after the reader has given up. */
function bytesOf(archive) {
    return ReadableStream.from(archive);
}
/**
 * Turns the tar library's errors for a truncated or damaged archive into a `Failure`, so that they are not shown as
 * our own bug.
 */
async function reading(read, signal) {
    try {
        return await read();
    }
    catch (cause) {
        signal?.throwIfAborted();
        if (cause instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR || (0,_output_file_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .Or)(cause))
            throw cause;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read the tar archive: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}


/***/ })

};
;