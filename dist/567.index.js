"use strict";
exports.id = 567;
exports.ids = [567,550];
exports.modules = {

/***/ 68369:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planProject: () => (/* binding */ planProject)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52869);
/* harmony import */ var _commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73057);
/* harmony import */ var _check_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31268);
/* harmony import */ var _forecast_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79843);
/* harmony import */ var _image_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57474);
/* harmony import */ var _project_requests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80830);






/**
 * Says what `buildProject` would do with the same request, and in which stages separate jobs could do it. Only the
 * diagnostics are redacted, so the result must not leave the engine as it is.
 */
async function planProject(request, session) {
    const { project, diagnostics } = await checkWithWhatIsAtHand(request, session);
    if (project !== undefined)
        (0,_project_requests_js__WEBPACK_IMPORTED_MODULE_4__/* .checkIgnoredVariables */ .e)(request, project, diagnostics);
    if (project === undefined || diagnostics.hasErrors)
        return { ...session.report(diagnostics), builds: [], stages: [] };
    const asked = (0,_commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__/* .lacksSecret */ .tO)(project.options, diagnostics) ? (0,_commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSomeSecret */ .ro)(request) : request;
    const planned = await planImages(asked, project, session);
    const checked = session.report(project.problems.moveTo(diagnostics), request);
    const isInvalid = checked.diagnostics.some(({ severity }) => severity === 'error');
    return isInvalid ? { ...checked, builds: [], stages: [] } : { ...checked, ...planned };
}
/** Adds what goes wrong to the project's problems. */
async function planImages(request, project, session) {
    const forecast = new _forecast_js__WEBPACK_IMPORTED_MODULE_2__/* .Forecast */ .A(project.selected, new _project_requests_js__WEBPACK_IMPORTED_MODULE_4__/* .ProjectRequests */ .Y(request, project, session), session);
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
        for (const name of toBuild)
            project.problems.add(image, project.errorsIfRun.get(name)?.map(_commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__/* .asWarning */ .PQ) ?? []);
        const stage = rebuiltNeeds.reduce((first, name) => Math.max(first, (stageByImage.get(name) ?? 0) + 1), 0);
        stageByImage.set(image.name, stage);
        stages[stage] ??= [];
        stages[stage].push(...toBuild);
    }
    return { builds, stages };
}
/** A plan needs no secrets. If a secret store refuses, its values are unknown. */
async function checkWithWhatIsAtHand(request, session) {
    const attempt = async (askSecretStores) => {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r();
        const options = { readDatasources: false, askSecretStores, mayBeUnset: 'sensitive' };
        return { project: await (0,_check_project_js__WEBPACK_IMPORTED_MODULE_1__/* .checkProject */ .s)(request, options, session, diagnostics), diagnostics };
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
        forAll.push((0,_forecast_js__WEBPACK_IMPORTED_MODULE_2__/* .redactedRecordReason */ .o)(redactedFor));
    const compared = builds.length > 0 ? builds : (0,_image_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .buildNames */ .r7)([target]).map((name) => ({ name, action: 'build', reasons: [] }));
    return compared.map(({ name, action, reasons }) => ({
        name,
        action: forAll.length > 0 ? 'build' : action,
        reasons: [...new Set([...forAll, ...reasons])],
    }));
}


/***/ }),

/***/ 50742:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vm: () => (/* binding */ savedOnce),
/* harmony export */   mb: () => (/* binding */ askedOnce),
/* harmony export */   xX: () => (/* binding */ storeOf)
/* harmony export */ });
/** Asks a store each question once. That saves requests, and gives the forecast and the build the same answer. */
function askedOnce(store) {
    const answers = new Map();
    return {
        find(key) {
            const question = JSON.stringify([key.name, key.label, key.fingerprint]);
            const answer = answers.get(question) ?? store.find(key);
            answers.set(question, answer);
            return answer;
        },
        save: (record) => store.save(record),
    };
}
/**
 * Saves each record once. A project saves an image's records as soon as that image has ended, and the front saves all
 * of a run's records at its end. The second call then only waits for the first.
 */
function savedOnce(store) {
    const saves = new Map();
    return {
        find: (key) => store.find(key),
        findReleased: store.findReleased?.bind(store),
        save(record) {
            const identity = JSON.stringify([record.name, record.label, record.fingerprint, record.builtAt]);
            const saving = saves.get(identity) ?? store.save(record);
            saves.set(identity, saving);
            return saving;
        },
    };
}
/** A store that has these records and keeps no others. */
function storeOf(records) {
    const newestFirst = records.toSorted((a, b) => b.builtAt - a.builtAt);
    return {
        find({ name, label, fingerprint }) {
            const ofBuild = newestFirst.filter((record) => record.name === name && record.label === label);
            return Promise.resolve(ofBuild.find((record) => record.fingerprint === fingerprint) ?? ofBuild[0]);
        },
        save: () => Promise.reject(new Error('The records of earlier jobs cannot be changed.')),
    };
}


/***/ }),

/***/ 70550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ field),
/* harmony export */   u: () => (/* binding */ unsupportedOptions)
/* harmony export */ });
function scalar(shape) {
    return (options) => ({ ...options, shape });
}
/** Empty when unset. */
function collection(kind, element) {
    return (options) => ({ ...options, shape: { kind, element } });
}
const STRING = { kind: 'string' };
const TEMPLATE = { kind: 'template' };
const field = {
    /** An empty string counts as unset. */
    string: scalar(STRING),
    /** As `string`, for the few options where the empty string is a value. */
    text: scalar({ kind: 'string', keepsEmpty: true }),
    integer: scalar({ kind: 'integer' }),
    number: scalar({ kind: 'number' }),
    /** Give it a default unless "unset" is a third state. */
    bool: scalar({ kind: 'bool' }),
    /** Written as `"1m30s"`, decoded to milliseconds. */
    duration: scalar({ kind: 'duration' }),
    /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
    template: scalar(TEMPLATE),
    choice(oneOf, options) {
        return { ...options, shape: { kind: 'string', oneOf } };
    },
    strings: collection('list', STRING),
    integers: collection('list', { kind: 'integer' }),
    templates: collection('list', TEMPLATE),
    stringLists: collection('list', { kind: 'list', element: STRING }),
    templateLists: collection('list', { kind: 'list', element: TEMPLATE }),
    stringMap: collection('map', STRING),
    /** Its keys are templates too. */
    templateMap: collection('map', TEMPLATE),
    /** Any value of an HCL type, left as a value. */
    value(type, options) {
        return { ...options, shape: { kind: 'value', type } };
    },
    /** A nested block that may appear once. */
    block(schema, options) {
        return { ...options, shape: { kind: 'block', schema } };
    },
    /** As `block`, for options that HCL2 writes as an object after an `=`. */
    object(schema, options) {
        return { ...options, shape: { kind: 'block', schema, isObject: true } };
    },
    blocks(schema, options) {
        return { ...options, shape: { kind: 'blocks', schema } };
    },
    /** An option of the official plugin that this built-in lacks. A block that sets it needs that plugin. */
    unsupported(advice) {
        return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
    },
    /** A name that no Packer component takes but that people write, with what to write instead. */
    mistake(advice) {
        return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
    },
};
/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
function unsupportedOptions(...names) {
    return Object.fromEntries(names.map((name) => [name, field.unsupported()]));
}


/***/ })

};
;