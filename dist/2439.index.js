"use strict";
exports.id = 2439;
exports.ids = [2439];
exports.modules = {

/***/ 62439:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ downloadRecordFiles),
/* harmony export */   recordsOfEarlierJobs: () => (/* binding */ recordsOfEarlierJobs)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99961);
/* harmony import */ var _upload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2914);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82486);







/** Reads the record files that this workflow run has uploaded in artifacts that match `pattern`, oldest first. */
async function downloadRecordFiles(pattern, step) {
    const files = [];
    for (const artifact of await artifactsMatching(pattern, step))
        files.push(...(await download(artifact, step)));
    return files;
}
/** What the jobs of earlier stages have built or skipped. Without them an image is at worst built again. */
async function recordsOfEarlierJobs(step) {
    if (!step.artifacts.isAvailable)
        return [];
    const goOnWithout = (error) => {
        step.warn(`Some results of this run's earlier jobs cannot be used. ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return [];
    };
    const files = [];
    for (const artifact of await artifactsMatching(`${_upload_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST_PREFIX */ .$$}*`, step).catch(goOnWithout)) {
        files.push(...(await download(artifact, step).catch(goOnWithout)));
    }
    return files.flatMap(({ builds }) => builds);
}
async function artifactsMatching(pattern, step) {
    const artifacts = await step.artifacts.list().catch((cause) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot list this run's artifacts: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    });
    // An upload whose name was taken has a random ending.
    const matching = artifacts.filter(({ name }) => [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch__WEBPACK_IMPORTED_MODULE_6___default().isMatch(each, pattern)));
    return matching.sort((a, b) => a.id - b.id);
}
/** Resolves to the artifact's record file, or to an empty list if it has none. */
function download({ id, name }, { session, artifacts }) {
    return (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .withTemporaryFolder */ .E)(session.host.tempDir, 'collect', async (folder) => {
        try {
            await artifacts.download(id, folder);
            return [(0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FILE */ .lt), 'utf8'))];
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT')
                return [];
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read the artifact "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
        }
    });
}


/***/ })

};
;