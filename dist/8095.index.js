"use strict";
exports.id = 8095;
exports.ids = [8095];
exports.modules = {

/***/ 88095:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   copyFirstFile: () => (/* binding */ copyFirstFile),
/* harmony export */   packTar: () => (/* binding */ packTar),
/* harmony export */   readTextEntry: () => (/* binding */ readTextEntry),
/* harmony export */   unpackTar: () => (/* binding */ unpackTar)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var modern_tar__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50994);
/* harmony import */ var modern_tar_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98359);




const LARGEST_TEXT_ENTRY = 1024 * 1024;
/** Files are read as the stream is, so memory stays flat. */
function packTar(entries, { owner, include } = {}) {
    const sources = entries.map((entry) => ({ ...sourceOf(entry), ...owner }));
    return (0,modern_tar_fs__WEBPACK_IMPORTED_MODULE_2__/* .packTar */ .nG)(sources, include ? { filter: include } : {});
}
/** Refuses entries and links that lead out of `folder`. `strip` drops that many leading parts of each name. */
async function unpackTar(archive, folder, { signal, strip = 0 }) {
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(archive, (0,modern_tar_fs__WEBPACK_IMPORTED_MODULE_2__/* .unpackTar */ .Ag)(folder, { strip, strict: true }), { signal });
}
/** Writes the archive's first entry to `sink`, which is left open. False if that entry is not a plain file. */
async function copyFirstFile(archive, sink, signal) {
    const bytes = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.toWeb(archive);
    let copied;
    for await (const { header, body } of bytes.pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_3__/* .createTarDecoder */ .uK)({ strict: true }), { signal })) {
        if (copied === undefined && header.type !== 'file')
            return false;
        if (copied)
            await body.cancel();
        else
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(body, sink, { signal, end: false });
        copied = true;
    }
    return copied ?? false;
}
/** The text of a small entry at the top of an archive. Reading stops there. */
async function readTextEntry(archive, name) {
    const bytes = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.toWeb(archive);
    for await (const { header, body } of bytes.pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_3__/* .createTarDecoder */ .uK)())) {
        if ([name, `./${name}`].includes(header.name) && header.size < LARGEST_TEXT_ENTRY)
            return new Response(body).text();
        await body.cancel();
    }
    return undefined;
}
function sourceOf(entry) {
    const target = entry.name;
    if ('path' in entry)
        return { type: 'file', source: entry.path, target };
    const { mode } = entry;
    if (!('size' in entry))
        return { type: 'content', content: entry.content, target, mode };
    // The library refuses an empty stream.
    if (entry.size === 0)
        return { type: 'content', content: '', target, mode };
    return { type: 'stream', content: entry.content, size: entry.size, target, mode };
}


/***/ })

};
;