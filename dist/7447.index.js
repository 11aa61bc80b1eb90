"use strict";
exports.id = 7447;
exports.ids = [7447];
exports.modules = {

/***/ 77447:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collectCommand: () => (/* binding */ collectCommand)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67458);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _results_build_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25337);
/* harmony import */ var _results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41270);
/* harmony import */ var _results_upload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2914);








/** Merges what the other jobs of this workflow run have uploaded. */
async function collectCommand(step) {
    const pattern = step.inputs.artifactName ?? `${_results_upload_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_PREFIX */ .$$}*`;
    await (0,_results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .existingEntries */ .IN)(step);
    const { artifacts } = await _actions_artifact__WEBPACK_IMPORTED_MODULE_2__["default"].listArtifacts().catch((cause) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot list this run's artifacts: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    });
    // An upload whose name was taken has a random ending.
    const matching = artifacts.filter(({ name }) => [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch__WEBPACK_IMPORTED_MODULE_7___default().isMatch(each, pattern)));
    const files = [];
    for (const artifact of matching.sort((a, b) => a.id - b.id))
        files.push(...(await download(artifact, step)));
    if (files.length === 0) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`This run has no manifest in an artifact that matches "${pattern}". The job must come after the builds, through "needs".`);
    }
    const records = newestRecords(files).sort((a, b) => a.position - b.position);
    const names = records.map(({ name }) => name);
    for (const name of new Set(names.filter((each, index) => names.indexOf(each) !== index)))
        step.reporter.warn(`Several jobs built ${name}. The manifest has them all, and the "artifacts" output only the last.`);
    step.runner.setOutput('builds', JSON.stringify([...new Set(names)]));
    await (0,_results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .publishRecords */ .i5)(records, (0,_results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestText */ .$2)(records), step);
    return true;
}
/** A re-run replaces its leg. Where legs differ in something that `origin` cannot see, the fingerprint says which. */
function newestRecords(files) {
    const all = files.flatMap(({ builds, origin, attempt = 1 }) => builds.map((record) => ({ record, origin, attempt })));
    return all.flatMap(({ record, origin, attempt }) => {
        const alike = all.filter((other) => other.origin === origin && other.record.name === record.name);
        const hasTwin = new Set(alike.map((other) => other.attempt)).size < alike.length;
        const isReplaced = alike.some((other) => other.attempt > attempt && (!hasTwin || other.record.fingerprint === record.fingerprint));
        return isReplaced ? [] : [record];
    });
}
/** Empty for an artifact that is not one of ours. */
async function download({ id, name }, { session }) {
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(session.host.tempDir, 'packwright-collect-'));
    try {
        await _actions_artifact__WEBPACK_IMPORTED_MODULE_2__["default"].downloadArtifact(id, { path: folder });
        return [(0,_results_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _results_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), 'utf8'))];
    }
    catch (cause) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read the artifact "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    }
}


/***/ })

};
;