"use strict";
exports.id = 8369;
exports.ids = [8369];
exports.modules = {

/***/ 68369:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planProject: () => (/* binding */ planProject)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _check_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31268);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79843);
/* harmony import */ var _image_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57474);
/* harmony import */ var _project_requests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91264);





/**
 * Says what `buildProject` would do with the same request, and in which stages separate jobs could do it. Only the
 * diagnostics are redacted, so the result must not leave the engine as it is.
 */
async function planProject(request, session) {
    const { project, diagnostics } = await checkWithWhatIsAtHand(request, session);
    if (project !== undefined)
        (0,_project_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .checkIgnoredVariables */ .e)(request, project, diagnostics);
    if (project === undefined || diagnostics.hasErrors)
        return { ...session.report(diagnostics), builds: [], stages: [] };
    const forecast = new _forecast_js__WEBPACK_IMPORTED_MODULE_1__/* .Forecast */ .A(project.selected, new _project_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectRequests */ .Y(request, project, session), session);
    await forecast.decide();
    session.signal.throwIfAborted();
    const namesByImage = new Map();
    const stageByImage = new Map();
    const builds = [];
    const stages = [];
    for (const expected of forecast.images) {
        const { image } = expected.target;
        const rebuiltNeeds = image.needs.map(({ name }) => name).filter((name) => stageByImage.has(name));
        const comparison = (rebuiltNeeds.length === 0 ? expected.comparison : undefined) ?? (await forecast.compare(expected));
        // What goes wrong without the result of another image may go well once that image is there.
        if (rebuiltNeeds.length === 0)
            project.problems.add(image, comparison.diagnostics);
        const needs = image.needs.flatMap(({ name }) => namesByImage.get(name) ?? []);
        const actions = actionsOf(expected, comparison, rebuiltNeeds).map((action) => ({ ...action, needs }));
        builds.push(...actions);
        namesByImage.set(image.name, actions.map(({ name }) => name));
        const toBuild = actions.filter(({ action }) => action === 'build').map(({ name }) => name);
        if (toBuild.length === 0)
            continue;
        const stage = rebuiltNeeds.reduce((first, name) => Math.max(first, (stageByImage.get(name) ?? 0) + 1), 0);
        stageByImage.set(image.name, stage);
        stages[stage] ??= [];
        stages[stage].push(...toBuild);
    }
    const checked = session.report(project.problems.moveTo(diagnostics), request);
    return diagnostics.errorCount > 0 ? { ...checked, builds: [], stages: [] } : { ...checked, builds, stages };
}
/** A plan needs no secrets. If a secret store refuses, its values are unknown. */
async function checkWithWhatIsAtHand(request, session) {
    const attempt = async (askSecretStores) => {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r();
        const options = { readDatasources: false, askSecretStores, mayBeUnset: 'sensitive' };
        return { project: await (0,_check_project_js__WEBPACK_IMPORTED_MODULE_0__/* .checkProject */ .s)(request, options, session, diagnostics), diagnostics };
    };
    const asking = await attempt(true);
    const failures = asking.diagnostics.all.filter(({ severity }) => severity === 'error');
    if (failures.length === 0)
        return asking;
    const without = await attempt(false);
    if (!without.diagnostics.hasErrors) {
        without.diagnostics.addAll(failures.map((failure) => ({ ...failure, severity: 'notice' })));
    }
    return without;
}
function actionsOf({ target, redactedFor }, { builds }, rebuiltNeeds) {
    const forAll = rebuiltNeeds.map((name) => `${name} is rebuilt`);
    if (redactedFor !== undefined)
        forAll.push((0,_forecast_js__WEBPACK_IMPORTED_MODULE_1__/* .redactedRecordReason */ .o)(redactedFor));
    const compared = builds.length > 0 ? builds : (0,_image_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .buildNames */ .r7)([target]).map((name) => ({ name, action: 'build', reasons: [] }));
    return compared.map(({ name, action, reasons }) => ({
        name,
        action: forAll.length > 0 ? 'build' : action,
        reasons: [...new Set([...forAll, ...reasons])],
    }));
}


/***/ })

};
;