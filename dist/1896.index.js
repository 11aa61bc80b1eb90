"use strict";
exports.id = 1896;
exports.ids = [1896];
exports.modules = {

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);


async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('nothing-to-build', 'Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .wd)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const { info, source, problems, errorsIfRun } = await checkBuilder(build, workspace);
    diagnostics.addAll(problems);
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let builderId = builder?.yields ?? workspace.expectedBuilderId(build.builder);
        let madeBy = build.builder.type;
        for (const use of chain) {
            const input = builderId === undefined ? undefined : { builderId, madeBy, otherChains };
            const { configured } = await workspace.configure('post-processor', use, { ...request, input });
            const refusal = input && configured?.refusal(input);
            if (refusal !== undefined)
                diagnostics.error('artifact-refused', `"${use.type}" cannot take this artifact`, refusal, use.range);
            builderId = configured?.yields(builderId);
            madeBy = use.type;
        }
    }
    const { settings: builderSettings, isBuiltIn } = source;
    return builder && { build, info, builder, builderSettings, isBuiltIn, errorsIfRun };
}
/** A plugin's errors have no codes, so the only way to learn whether `force` would lift one is to ask again with it. */
async function checkBuilder(build, workspace) {
    const attempt = async (info) => {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r();
        const request = { build: info, values: { known: false, names: [] }, diagnostics };
        const source = await workspace.configure('builder', build.builder, request);
        return { info, source, problems: diagnostics.all, errorsIfRun: [] };
    };
    const asAsked = await attempt(workspace.buildInfo(build));
    const errorsIfRun = asAsked.problems.filter(({ severity }) => severity === 'error');
    if (errorsIfRun.length === 0 || !workspace.maySkipBuilds)
        return asAsked;
    const forced = await attempt({ ...asAsked.info, force: true });
    return forced.source.configured === undefined ? asAsked : { ...forced, errorsIfRun };
}
function typeOf(use) {
    return use.type;
}


/***/ }),

/***/ 71896:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   surveyPlugins: () => (/* binding */ surveyPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52869);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7966);
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85673);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59121);
/* harmony import */ var _plugin_finder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53502);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34912);






/**
 * Plans a template as if no plugin were installed, and notes which plugins the plan looks for. It starts no plugin and
 * reads no data source or secret store. Mistakes in the template are left for `validate` and `build` to report.
 */
async function surveyPlugins(parsed, request, session) {
    const requirements = new Set();
    const otherTypes = new Set();
    const nothingInstalled = {
        required(requirement) {
            requirements.add(requirement);
            return Promise.resolve({ plugin: undefined, passedOver: [] });
        },
        candidates(type) {
            otherTypes.add(type);
            return Promise.resolve({ found: [], passedOver: [] });
        },
        component: () => Promise.resolve(undefined),
        close: () => Promise.resolve(),
    };
    const finder = new _plugin_finder_js__WEBPACK_IMPORTED_MODULE_3__/* .PluginFinder */ .G(() => Promise.resolve(nothingInstalled));
    const resolver = new _component_resolver_js__WEBPACK_IMPORTED_MODULE_1__/* .ComponentResolver */ .c(parsed.requiredPlugins, request, finder, (0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .hintsFor */ .u)(session.host));
    const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .a(request, session, parsed, resolver);
    const ignored = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r();
    await resolver.checkRequirements(ignored);
    const template = await workspace.evaluate({ readDatasources: false, askSecretStores: false, mayBeUnset: 'all' }, ignored);
    await (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .plan */ .e)(template, request, workspace, ignored);
    return { requirements, otherTypes };
}


/***/ })

};
;