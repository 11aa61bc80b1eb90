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
/* unused harmony export packTar */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var modern_tar__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50994);
/* harmony import */ var modern_tar_fs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98359);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2327);







const LARGEST_TEXT_ENTRY = 1024 * 1024;
/** Files are read as the stream is, so memory stays flat. */
function packTar(entries, { owner, include } = {}) {
    const sources = entries.map((entry) => ({ ...sourceOf(entry), ...owner }));
    // A mode that the caller gave is not adjusted.
    const given = new Set(entries.flatMap((entry) => ('mode' in entry ? [entry.name] : [])));
    const map = (header) => (given.has(header.name) ? header : forGuest(header));
    return pack(sources, { ...(include && { filter: include }), ...(process.platform === 'win32' && { map }) });
}
/** Replaces the permissions that Windows reports by ones that suit a POSIX guest. */
function forGuest(header) {
    return {
        ...header,
        mode: portableMode(header.mode ?? 0o666, header.type === 'directory'),
        ...(header.linkname !== undefined && { linkname: header.linkname.replaceAll('\\', '/') }),
    };
}
/** Refuses entries and links that lead out of `folder`. `strip` drops that many leading parts of each name. */
async function unpackTar(archive, folder, { signal, strip = 0 }) {
    const options = { strip, strict: true, map: refusingLostBytes };
    await reading(() => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(archive, (0,modern_tar_fs__WEBPACK_IMPORTED_MODULE_4__/* .unpackTar */ .Ag)(folder, options), { signal }), signal);
}
/** The library puts U+FFFD in place of each byte that is not UTF-8, so two files could even end up as one. */
function refusingLostBytes(header) {
    const name = [header.name, header.linkname].find((text) => text?.includes('\uFFFD'));
    if (name === undefined)
        return header;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The name ${JSON.stringify(name)} is not UTF-8. Rename it, or pack it into an archive first.`);
}
/** Writes the archive's first entry to `sink`, which is left open. False if that entry is not a plain file. */
function copyFirstFile(archive, sink, signal) {
    return reading(async () => {
        let copied;
        for await (const { header, body } of bytesOf(archive).pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_5__/* .createTarDecoder */ .uK)({ strict: true }), { signal })) {
            if (copied === undefined && header.type !== 'file')
                return false;
            if (copied)
                await body.cancel();
            else
                await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_1__.pipeline)(body, sink, { signal, end: false });
            copied = true;
        }
        return copied ?? false;
    }, signal);
}
/** The text of a small entry at the top of an archive. Reading stops there. */
function readTextEntry(archive, name) {
    return reading(async () => {
        for await (const { header, body } of bytesOf(archive).pipeThrough((0,modern_tar__WEBPACK_IMPORTED_MODULE_5__/* .createTarDecoder */ .uK)({ strict: true }))) {
            if ([name, `./${name}`].includes(header.name) && header.size < LARGEST_TEXT_ENTRY)
                return await new Response(body).text();
            await body.cancel();
        }
        return undefined;
    });
}
function bytesOf(archive) {
    return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.toWeb(archive);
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
        if (cause instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR || (0,_output_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .Or)(cause))
            throw cause;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read the tar archive: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    }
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