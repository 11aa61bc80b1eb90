"use strict";
exports.id = 6805;
exports.ids = [6805];
exports.modules = {

/***/ 88575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ checkTemplate)
/* harmony export */ });
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59121);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34912);


/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
function checkTemplate(request, options, session, diagnostics) {
    return _workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(options, diagnostics);
        const { selected, builds } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .plan */ .e)(template, request, workspace, diagnostics);
        const names = {
            builds: selected.map(({ fullName }) => fullName),
            variables: template.variables.map(({ name }) => name),
        };
        const withErrors = builds.filter(({ errorsIfRun }) => errorsIfRun.length > 0);
        return { names, errorsIfRun: new Map(withErrors.map(({ info, errorsIfRun }) => [info.fullName, errorsIfRun])) };
    });
}


/***/ }),

/***/ 31268:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ checkProject)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _plan_check_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88575);
/* harmony import */ var _image_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86177);
/* harmony import */ var _image_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57474);
/* harmony import */ var _image_session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71232);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11553);







/**
 * Checks a project file and the template of every selected image, with the results of other images as unknown values.
 * Returns undefined if the project file does not parse.
 */
async function checkProject(request, options, session, diagnostics) {
    const outline = await (0,_outline_js__WEBPACK_IMPORTED_MODULE_5__/* .outlineProject */ .A)(request, options, session, diagnostics);
    if (outline === undefined)
        return undefined;
    const { problems } = outline;
    const inSelection = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
    const selected = (0,_image_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selectImages */ .$g)(outline.images, request, inSelection);
    const errorsIfRun = new Map();
    for (const target of selected) {
        const { image, parsed, assignments = allUnknown(parsed) } = target;
        const own = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
        const imageSession = new _image_session_js__WEBPACK_IMPORTED_MODULE_4__/* .ImageSession */ .I(session, { workingDirectory: target.options.workingDirectory });
        // A data source may look for the very image that this one needs, which does not exist yet.
        const readDatasources = options.readDatasources && image.needs.length === 0;
        const ownRequest = (0,_image_request_js__WEBPACK_IMPORTED_MODULE_2__/* .imageRequest */ .z)(request, target, assignments, session.host);
        const checked = await (0,_plan_check_template_js__WEBPACK_IMPORTED_MODULE_1__/* .checkTemplate */ .B)(ownRequest, { ...options, readDatasources }, imageSession, own);
        problems.add(image, own.all);
        for (const [build, errors] of checked?.errorsIfRun ?? [])
            errorsIfRun.set(build, errors);
    }
    problems.moveTo(diagnostics);
    // After an error, a pattern that matches nothing may have been meant for an image that could not be read.
    if (!diagnostics.hasErrors)
        diagnostics.addAll(inSelection.all);
    return { ...outline, selected, errorsIfRun };
}
/** While it is not known which variables `vars` sets, any of them may be set, and no default can be relied on. */
function allUnknown({ variableNames }) {
    const unknown = { kind: 'assignment', value: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(), origin: '"vars"' };
    return Array.from(variableNames.declared, (name) => ({ ...unknown, name }));
}


/***/ }),

/***/ 79843:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Forecast),
/* harmony export */   o: () => (/* binding */ redactedRecordReason)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73057);
/* harmony import */ var _image_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40687);
/* harmony import */ var _image_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57474);
/* harmony import */ var _image_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71232);





/**
 * Works out which images will be rebuilt, before any is. This cannot be left to each image's turn, because it spreads
 * both ways: a rebuilt image rebuilds its dependants, and it may need a local result of an earlier image that is gone.
 */
class Forecast {
    #images;
    #dependants = new Map();
    /** The unchanged images, whose results are taken from their records. */
    #unchanged = new Map();
    #requests;
    #session;
    constructor(selected, requests, session) {
        const atStart = { isRebuilt: false, needsLocalResults: false, redactedFor: undefined, comparison: undefined };
        this.#images = new Map(selected.map((target) => [target.image.name, { target, ...atStart }]));
        this.#requests = requests;
        this.#session = session;
        for (const name of this.#images.keys())
            this.#dependants.set(name, []);
        for (const image of this.#images.values()) {
            for (const { name } of image.target.image.needs)
                this.#dependants.get(name)?.push(image);
        }
    }
    /** Each comes after those that it needs. */
    get images() {
        return [...this.#images.values()];
    }
    /** An image that neither needs nor feeds another affects no other, so a build can leave it to its own turn. */
    async decide({ leavesOutLoneImages = false } = {}) {
        for (const [name, image] of this.#images) {
            if (this.#session.signal.aborted)
                return;
            const isAlone = image.target.image.needs.length === 0 && this.#dependants.get(name)?.length === 0;
            if (isAlone && leavesOutLoneImages)
                continue;
            const unreadable = this.#needsOf(image).filter(([need, other]) => (0,_image_results_js__WEBPACK_IMPORTED_MODULE_1__/* .readsRedactedField */ .i1)(need, recordsOf(other)));
            for (const [, other] of unreadable) {
                other.redactedFor ??= name;
                await this.#rebuild(other);
            }
            if (!image.isRebuilt && !(await this.#isUnchanged(image)))
                await this.#rebuild(image);
        }
    }
    /** The whole names of the image's builds that are expected to run. */
    buildsToRun(image) {
        if (!image.isRebuilt)
            return [];
        const isAllRebuilt = image.redactedFor !== undefined || this.#needsOf(image).some(([, other]) => other.isRebuilt);
        const skipped = isAllRebuilt ? [] : recordsOf(image).map(({ name }) => name);
        return (0,_image_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .buildNames */ .r7)([image.target]).filter((name) => !skipped.includes(name));
    }
    /** Compares an image with its records. The results of the images that are rebuilt are unknown values. */
    async compare({ target, needsLocalResults }) {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r();
        const finished = (name) => this.#unchanged.get(name);
        const request = await this.#requests.requestFor(target, finished, { needsLocalResults }, diagnostics);
        const skipUnchanged = request?.recording?.skipUnchanged;
        if (request === undefined || skipUnchanged === undefined)
            return { builds: [], diagnostics: diagnostics.all };
        const session = new _image_session_js__WEBPACK_IMPORTED_MODULE_3__/* .ImageSession */ .I(this.#session, {
            workingDirectory: target.options.workingDirectory,
            onDiagnostics: (found) => diagnostics.addAll(found),
        });
        const { builds } = await (0,_commands_plan_template_js__WEBPACK_IMPORTED_MODULE_0__/* .planTemplate */ .m)({ ...request, recording: { ...request.recording, skipUnchanged } }, session);
        return { builds, diagnostics: diagnostics.all };
    }
    async #isUnchanged(image) {
        const { target } = image;
        if (!this.#requests.maySkip(target))
            return false;
        image.comparison = await this.compare(image);
        const { builds } = image.comparison;
        if (image.isRebuilt || builds.length === 0 || builds.some(({ action }) => action === 'build'))
            return false;
        this.#unchanged.set(target.image.name, (0,_image_results_js__WEBPACK_IMPORTED_MODULE_1__/* .finishedImage */ .C6)(target, recordsOf(image)));
        return true;
    }
    /** Marks an image as rebuilt, with all that follows from it. */
    async #rebuild(first) {
        const waiting = [first];
        for (let image = waiting.pop(); image !== undefined; image = waiting.pop()) {
            if (image.isRebuilt)
                continue;
            const { name } = image.target.image;
            image.isRebuilt = true;
            this.#unchanged.delete(name);
            waiting.push(...(this.#dependants.get(name) ?? []));
            for (const [need, other] of this.#needsOf(image)) {
                if (other.needsLocalResults || !(0,_image_results_js__WEBPACK_IMPORTED_MODULE_1__/* .usesLocalResult */ .Fo)(need, recordsOf(other)))
                    continue;
                other.needsLocalResults = true;
                const skipsSomeBuild = other.redactedFor === undefined && recordsOf(other).length > 0;
                if (skipsSomeBuild && !(await this.#isUnchanged(other)))
                    waiting.push(other);
            }
        }
    }
    #needsOf({ target }) {
        return target.image.needs.flatMap((need) => {
            const other = this.#images.get(need.name);
            return other === undefined ? [] : [[need, other]];
        });
    }
}
/** The records of the builds that would be skipped, under their whole names. */
function recordsOf({ comparison }) {
    return comparison?.builds.flatMap(({ name, record }) => (record === undefined ? [] : [{ ...record, name }])) ?? [];
}
function redactedRecordReason(dependant) {
    return `${dependant} needs a part of its result that holds a secret, and a record keeps no secret`;
}


/***/ }),

/***/ 40687:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xE: () => (/* binding */ finalArtifact),
  C6: () => (/* binding */ finishedImage),
  i1: () => (/* binding */ readsRedactedField),
  Fo: () => (/* binding */ usesLocalResult)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/engine/records/build-record.ts
var build_record = __webpack_require__(99961);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/engine/records/result-identity.ts

/**
 * Names the results of an image's builds, for the fingerprints of the images that are built on it. It stays the same
 * while the builds are skipped, and changes whenever one runs, even if its fingerprint and artifact id do not.
 */
function identityOfResults(records) {
    const results = records.map(({ fingerprint = '', builtAt }) => `${fingerprint} ${builtAt}`).sort();
    return (0,external_node_crypto_.createHash)('sha256').update(results.join('\n')).digest('hex');
}

// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
// EXTERNAL MODULE: ./src/engine/project/image-request.ts
var image_request = __webpack_require__(86177);
;// CONCATENATED MODULE: ./src/engine/project/image-results.ts
// What an image that is built, or skipped, has to offer to the images that need it.





/** A build that was skipped has only a record, and one in a run that keeps no records has only its result. */
function finishedImage({ image, options }, records, builds = []) {
    const outputs = new Map([
        ...builds.map(({ fullName, artifacts }) => [fullName, outputOf(artifacts)]),
        ...records.map((record) => [record.name, outputOf(artifactsOf(record))]),
    ]);
    const result = new Map();
    for (const [name, output] of outputs) {
        const files = output.files.map((file) => external_node_path_default().resolve(options.workingDirectory, file));
        result.set(name.slice((0,image_request/* buildName */.A)(image, '').length), { ...output, files });
    }
    return { result, identity: identityOfResults(records) };
}
/** The files of `artifact` start at the folder of the run that made the record. These start at the image's own. */
function finalArtifact({ artifact, kept }) {
    return artifact && { ...artifact, files: kept?.at(-1)?.files ?? artifact.files };
}
/** The artifacts that a record lists, ending with the final one. A record of version 1 has only that. */
function artifactsOf({ artifact, kept }) {
    return kept ?? (artifact === undefined ? [] : [artifact]);
}
/**
 * The id and the files are the final artifact's. Each other value comes from the last artifact that has it, because a
 * post-processor such as `manifest` or `vagrant` often comes after the step that published the image.
 */
function outputOf(artifacts) {
    const { id = '', files = [] } = artifacts.at(-1) ?? {};
    return {
        id,
        files,
        regions: sourceOf('regions', artifacts)?.regions,
        tags: sourceOf('tags', artifacts)?.tags,
        digest: sourceOf('digest', artifacts)?.digest,
    };
}
/** The artifact that a value is taken from. */
function sourceOf(field, artifacts) {
    return artifacts.findLast((artifact) => artifact[field] !== undefined);
}
/** Whether a secret was removed from a part of these records that the dependant reads. */
function readsRedactedField({ fields }, records) {
    const outputs = records.map((record) => outputOf(artifactsOf(record)));
    return outputs.some((output) => [...fields].some((field) => JSON.stringify(output[field] ?? '').includes(redactor/* MASK */.v)));
}
/**
 * Whether the dependant may use something that exists only on the machine that built it. A result that was published is
 * taken from where it was published, unless the dependant reads its files.
 */
function usesLocalResult({ fields }, records) {
    const isLocal = (artifact) => artifact !== undefined && !(0,build_record/* isPublished */.HF)(artifact);
    const usesLocalOf = (artifacts) => {
        const final = artifacts.at(-1);
        if (!artifacts.some(build_record/* isPublished */.HF))
            return final !== undefined;
        // With `depends_on` alone, the dependant finds the result by itself: the published image, or a file at a fixed path.
        if (fields.size === 0)
            return isLocal(final) && final?.files.length !== 0;
        return [...fields].some((field) => isLocal(sourceOf(field, artifacts)));
    };
    return fields.has('files') || records.map(artifactsOf).some(usesLocalOf);
}


/***/ }),

/***/ 80830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ ProjectRequests),
  e: () => (/* binding */ checkIgnoredVariables)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/engine/project/image-request.ts
var image_request = __webpack_require__(86177);
// EXTERNAL MODULE: ./src/engine/project/image-selection.ts
var image_selection = __webpack_require__(57474);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/project/evaluate.ts + 8 modules
var evaluate = __webpack_require__(3948);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/choices/choice.ts
var choice = __webpack_require__(90512);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/choices/hcl-choices.ts + 1 modules
var hcl_choices = __webpack_require__(47127);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/pinned-builds.ts
var pinned_builds = __webpack_require__(54120);
// EXTERNAL MODULE: ./src/engine/project/outline.ts + 3 modules
var outline = __webpack_require__(11553);
;// CONCATENATED MODULE: ./src/engine/project/pinned-variables.ts







/**
 * Evaluates the project file again as a fingerprint sees it: with the clock, the random source and the ignored
 * variables pinned to fixed values. So `timestamp()` forces no rebuild in `vars`, just as it forces none in a template.
 */
class PinnedVariables {
    #outline;
    #ignored;
    #session;
    /** By the text that stands in for an ignored string. */
    #evaluations = new Map();
    #choices;
    constructor(outline, ignored, session) {
        this.#outline = outline;
        this.#ignored = ignored;
        this.#session = session;
    }
    /** The pinned value of each variable that pinning changes. If it fails, the real values count, which only rebuilds. */
    async ofImage(image, real, resultOf) {
        const realValues = new Map(real.map((assignment) => [assignment.name, textOf(assignment)]));
        for (const text of pinned_builds/* STAND_IN_TEXTS */.kv) {
            const started = this.#evaluations.get(text) ?? this.#evaluate(text);
            this.#evaluations.set(text, started);
            const evaluation = await started;
            const problems = new diagnostic/* Diagnostics */.r();
            const pinned = await evaluation.images.get(image.name)?.variables(resultOf, problems);
            if (pinned === undefined || problems.hasErrors)
                continue;
            const changed = pinned.filter((assignment) => realValues.get(assignment.name) !== textOf(assignment));
            const standIns = new Map(changed.flatMap(({ name, value }) => (typeof value === 'string' ? [] : [[name, value]])));
            return { standIns, branches: await this.#branchesOf(image, evaluation) };
        }
        return {};
    }
    async #branchesOf({ range }, pinned) {
        this.#choices ??= new hcl_choices/* HclChoices */.K([range.file], new Set(this.#ignored));
        return (0,choice/* branchesOf */.IJ)(this.#choices.reaching('image', range), pinned, this.#outline.project);
    }
    async #evaluate(text) {
        const { parsed, project, options } = this.#outline;
        const ignored = project.variables.filter(({ name }) => this.#ignored.includes(name));
        const standIns = new Map(ignored.map((variable) => [variable.name, (0,pinned_builds/* standInFor */.p1)(variable, text)]));
        const problems = new diagnostic/* Diagnostics */.r();
        const context = { ...(0,outline/* evaluationContext */.u)(this.#session, options, problems), entropy: pinned_builds/* PINNED_ENTROPY */.bV, standIns };
        const { images, evaluateText } = await (0,evaluate/* evaluateProject */.N)(parsed, context);
        return { evaluateText, images: new Map(problems.hasErrors ? [] : images.map((image) => [image.name, image])) };
    }
}
function textOf({ value }) {
    return JSON.stringify([typeof value === 'string' ? value : (0,plain/* toPlain */.U)(value)]);
}

// EXTERNAL MODULE: ./src/engine/project/record-stores.ts
var record_stores = __webpack_require__(50742);
;// CONCATENATED MODULE: ./src/engine/project/project-requests.ts







/** Makes the request for each image of a run, once the results of the images that it needs are at hand. */
class ProjectRequests {
    #request;
    #project;
    #session;
    #policy;
    #ofEarlierJobs;
    #pinned;
    constructor(request, project, session, ofEarlierJobs = []) {
        const { skipUnchanged, ignoreVars = [] } = request.recording ?? {};
        this.#request = request;
        this.#project = project;
        this.#session = session;
        this.#policy = skipUnchanged && { ...skipUnchanged, store: (0,record_stores/* askedOnce */.mb)(skipUnchanged.store) };
        this.#ofEarlierJobs = ofEarlierJobs;
        this.#pinned = new PinnedVariables(project, ignoreVars, session);
    }
    /** Whether any record could stand for the image. */
    maySkip(target) {
        return this.#recordsOfEarlierJobs(target).length > 0 || (this.#policy !== undefined && !this.#request.force);
    }
    /** Resolves to undefined after an error in `vars`. */
    async requestFor(target, finished, skipping, diagnostics) {
        const { image, options, parsed } = target;
        const { host } = this.#session;
        const resultOf = (name) => finished(name)?.result ?? this.#project.notBuiltYet(name);
        const assignments = await image.variables(resultOf, diagnostics);
        if (assignments === undefined && !diagnostics.hasErrors) {
            const detail = 'It is still unknown, although the images that it uses are built.';
            diagnostics.error('unknown-too-early', 'Unknown value for "vars"', detail, options.rangeOf('vars'));
        }
        if (assignments === undefined || diagnostics.hasErrors)
            return undefined;
        const { resuming } = this.#request;
        const request = {
            ...(0,image_request/* imageRequest */.z)(this.#request, target, assignments, host),
            resuming: resuming && {
                ...resuming,
                maxAgeMilliseconds: shorterAge(resuming.maxAgeMilliseconds, target),
                watch: this.#watchOf(resuming.watch, target),
            },
        };
        const { recording } = request;
        if (recording === undefined)
            return request;
        const policy = skipping.ignoresRecords ? undefined : this.#policyFor(target);
        const ignoreVars = [...(recording.ignoreVars ?? []), ...options.ignoreVars];
        const forImage = {
            ...recording,
            ...(await this.#pinned.ofImage(image, assignments, resultOf)),
            manifest: recording.manifest === undefined ? undefined : (0,sdk_host/* hostPath */.y)(host, recording.manifest),
            skipUnchanged: policy && { ...policy, needsLocalResults: skipping.needsLocalResults },
            ignoreVars: ignoreVars.filter((name) => parsed.variableNames.declared.has(name)),
            watch: this.#watchOf(recording.watch, target),
            needs: image.needs.map(({ name }) => ({ name, identity: finished(name)?.identity })),
        };
        return { ...request, recording: forImage };
    }
    /** The run's globs and the image's own, all from the image's working folder. */
    #watchOf(ofRun = [], { options }) {
        const { host } = this.#session;
        const projectFolder = (0,sdk_host/* hostPath */.y)(host, this.#project.parsed.folder);
        return [
            ...ofRun.map((glob) => movedGlob(glob, host.cwd, options.workingDirectory)),
            ...options.watch.map((glob) => movedGlob(glob, projectFolder, options.workingDirectory)),
        ];
    }
    #policyFor(target) {
        const records = this.#recordsOfEarlierJobs(target);
        if (this.#policy === undefined && records.length === 0)
            return undefined;
        // A run that does not ask to skip has no records of its own.
        const own = this.#policy ?? { store: (0,record_stores/* storeOf */.xX)([]) };
        return {
            ...own,
            maxAgeMilliseconds: shorterAge(own.maxAgeMilliseconds, target),
            ofEarlierJobs: (0,record_stores/* storeOf */.xX)(records),
        };
    }
    /** A build of an image that only comes along is taken as an earlier job of this workflow run left it. */
    #recordsOfEarlierJobs(target) {
        if (target.isWanted)
            return [];
        const { names, label } = this.#session.redacted({
            names: (0,image_selection/* buildNames */.r7)([target]),
            label: this.#request.recording?.label,
        });
        return this.#ofEarlierJobs.filter((record) => names.includes(record.name) && record.label === label);
    }
}
/** Where both the run and the image set an age, the shorter one holds, since either is a reason to rebuild. */
function shorterAge(ofRun, { options }) {
    const ages = [ofRun, options.maxAgeMilliseconds].filter((age) => age !== undefined);
    return ages.length === 0 ? undefined : Math.min(...ages);
}
/** Rewrites a glob that starts at one folder, so that it means the same from another. */
function movedGlob(glob, from, to) {
    if (glob.startsWith('!'))
        return `!${movedGlob(glob.slice(1), from, to)}`;
    const way = external_node_path_default().relative(to, from).replaceAll((external_node_path_default()).sep, '/');
    return way === '' || external_node_path_default().isAbsolute(glob) ? glob : external_node_path_default().posix.join(way, glob);
}
/** Warns of a variable that the run is to ignore, and that neither the project file nor any template declares. */
function checkIgnoredVariables({ recording }, project, diagnostics) {
    const files = [project.parsed, ...project.images.map(({ parsed }) => parsed)];
    const declared = new Set(files.flatMap(({ variableNames }) => [...variableNames.declared]));
    for (const name of recording?.ignoreVars?.filter((each) => !declared.has(each)) ?? []) {
        const detail = `"${name}" is to be ignored, but neither the project file nor a template declares it.${(0,suggestion/* didYouMean */.a)(name, declared)}`;
        diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, undefined);
    }
}


/***/ }),

/***/ 40042:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatFloat),
/* harmony export */   q: () => (/* binding */ formatMagnitude)
/* harmony export */ });
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75205);

const DEFAULT_PRECISION = 6;
/** Formats a number as Go's `%e`, `%f` or `%g` does, without its sign. */
function formatMagnitude(number, verb, precision) {
    if (verb === 'g' && precision === undefined)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .generalText */ .S0)(number.toDecimal('shortest'), DEFAULT_PRECISION);
    const exact = number.toDecimal('exact');
    const places = precision ?? DEFAULT_PRECISION;
    if (verb === 'e')
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .scientificText */ .hj)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, places + 1), places);
    if (verb === 'f')
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .positionalText */ .qG)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, exact.point + places), places);
    const significant = Math.max(places, 1);
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .generalText */ .S0)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, significant), significant);
}
/** Calls `formatMagnitude` for a finite JavaScript number. */
function formatFloat(value, verb, precision) {
    const magnitude = Math.abs(value);
    const source = {
        toDecimal: (length) => (length === 'exact' ? allDigits(magnitude) : shortestDigits(magnitude)),
    };
    return formatMagnitude(source, verb, precision);
}
function shortestDigits(value) {
    const [mantissa = '', exponent] = value.toExponential().split('e');
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .decimalOf */ .Bc)(mantissa.replace('.', ''), Number(exponent) + 1);
}
/** Doubling a float loses nothing, so we double it until it is a whole number. */
function allDigits(value) {
    let whole = value;
    let exponent = 0;
    for (; !Number.isInteger(whole); exponent--)
        whole *= 2;
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .exactDecimal */ .Z5)({ mantissa: BigInt(whole), exponent });
}


/***/ }),

/***/ 72968:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uA: () => (/* binding */ MAX_VALUE_CHARACTERS),
  NS: () => (/* binding */ MAX_VALUE_ELEMENTS),
  oA: () => (/* binding */ withinLimits)
});

// UNUSED EXPORTS: Budget

// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var eval_scope = __webpack_require__(46342);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
;// CONCATENATED MODULE: ./src/hcl/eval/value-size.ts

const NOTHING = { elements: 0, characters: 0, depth: 0 };
/** Sizes are cached only from this size up. Smaller values are cheaper to measure again. */
const SMALLEST_REMEMBERED = 32;
/**
 * Sizes are cached because values share their parts. A value that doubles with each local takes little memory, but
 * walking it takes exponential time.
 */
const remembered = new WeakMap();
function sizeOf(value) {
    if (value.kind === 'string')
        return { elements: 0, characters: value.value.length, depth: 0 };
    if (value.kind === 'number' || value.kind === 'bool')
        return NOTHING;
    const content = contentOf(value);
    // A null, unknown or empty value has no parts, but its type can grow in the same ways.
    if (content === undefined)
        return sizeOfType(value.type);
    return remembered.get(content) ?? remember(content, sum(content.values(), sizeOf, keyCharacters(value)));
}
/** The size of a value without the large parts that `sizeOf` has seen. */
function unmeasuredPartOf(value) {
    if (value.kind === 'string')
        return sizeOf(value);
    const content = contentOf(value);
    if (content === undefined || remembered.has(content))
        return NOTHING;
    const size = sum(content.values(), unmeasuredPartOf);
    // Measure the part now, because it may appear again in the same value, as with a YAML alias.
    sizeOf(value);
    return size;
}
function sizeOfType(type) {
    const parts = (0,unify/* partTypes */.t2)(type);
    return parts.length === 0 ? NOTHING : (remembered.get(type) ?? remember(type, sum(parts, sizeOfType)));
}
/**
 * Returns the array or map that holds a value's parts. It serves as the cache key, because marking a value as
 * sensitive copies the value but not this.
 */
function contentOf(value) {
    if (value.kind === 'sequence' && value.items.length > 0)
        return value.items;
    return value.kind === 'mapping' && value.entries.size > 0 ? value.entries : undefined;
}
function keyCharacters(value) {
    let characters = 0;
    if (value.kind === 'mapping')
        for (const key of value.entries.keys())
            characters += key.length;
    return characters;
}
function sum(parts, measure, characters = 0) {
    const total = { elements: 0, characters, depth: 0 };
    for (const part of parts) {
        const size = measure(part);
        total.elements += size.elements + 1;
        total.characters += size.characters;
        total.depth = Math.max(total.depth, size.depth + 1);
    }
    return total;
}
function remember(owner, size) {
    if (size.elements >= SMALLEST_REMEMBERED)
        remembered.set(owner, size);
    return size;
}

// EXTERNAL MODULE: ./src/hcl/eval/work-ledger.ts
var work_ledger = __webpack_require__(48971);
;// CONCATENATED MODULE: ./src/hcl/eval/limits.ts





/** The most elements in one value, counting all levels. An element that appears in several places counts each time. */
const MAX_VALUE_ELEMENTS = 2_000_000;
/** The most characters in one string, and in all the strings of one value together. */
const MAX_VALUE_CHARACTERS = 2 ** 26;
/** The most steps in one expression. Each loop iteration and each new element is a step. */
const MAX_STEPS = 2_000_000;
/** The most characters that one expression may produce, whether or not they end up in its value. */
const MAX_CHARACTERS_MADE = 2 ** 28;
/** The most steps in all the expressions of a template together. */
const MAX_TEMPLATE_STEPS = 10_000_000;
/** Making this much text counts as one step towards the template's limit. */
const CHARACTERS_PER_STEP = 128;
/** This error ends the whole evaluation, so that neither `try` nor an unused branch of a conditional can hide it. */
class LimitExceeded extends Error {
    diagnostic;
    constructor(summary, detail, subject) {
        super(summary);
        this.diagnostic = { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
    }
}
/** Bounds the work of one expression, and the size of each value that it makes. */
class Budget {
    #steps = 0;
    #characters = 0;
    get cost() {
        return this.#steps + this.#characters / CHARACTERS_PER_STEP;
    }
    step(subject, count = 1) {
        (0,memory/* useMemory */.PA)();
        this.#steps += count;
        if (this.#steps > MAX_STEPS)
            throw tooMuchWork(MAX_STEPS, 'rounds of loops and new elements', subject);
    }
    /** Counts `added` new characters, which bring a string to `length`, against the limits. */
    grow(added, length, subject) {
        if (length > MAX_VALUE_CHARACTERS)
            throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
        this.#characters += added;
        if (this.#characters > MAX_CHARACTERS_MADE)
            throw tooMuchWork(MAX_CHARACTERS_MADE, 'characters of text', subject);
    }
    /** Counts a newly built value against the limits, and returns it. */
    admit(value, subject) {
        const { elements, characters, depth } = sizeOf(value);
        if (elements > MAX_VALUE_ELEMENTS)
            throw tooLarge(MAX_VALUE_ELEMENTS, 'elements', subject);
        if (characters > MAX_VALUE_CHARACTERS)
            throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
        if (depth > syntax_problem/* MAX_NESTING */.M1)
            throw tooLarge(syntax_problem/* MAX_NESTING */.M1, 'levels of nesting', subject);
        return value;
    }
    /**
     * Works like `admit` for a function's result. All of the result counts as new, except large parts that were measured
     * before.
     */
    admitResult(value, subject) {
        const { elements, characters } = unmeasuredPartOf(value);
        this.step(subject, elements);
        this.grow(characters, 0, subject);
        return this.admit(value, subject);
    }
}
/** The budget of the running evaluation. An evaluation that starts inside another, as in `templatefile`, shares it. */
let budgetInUse;
/** Expressions outside a template, such as those in a var-file, have one ledger for each file. */
const ledgersOfFiles = new WeakMap();
/**
 * Runs the work of the expression at `subject`. If the expression or its template exceeds a limit, this reports an
 * error and returns undefined.
 */
function withinLimits(subject, scope, diagnostics, run) {
    if (budgetInUse !== undefined)
        return run(budgetInUse);
    const chain = (0,eval_scope/* scopeChain */.e)(scope);
    const ledger = chain.find((link) => link.ledger)?.ledger ?? ledgerOfFile(subject.file);
    const refuse = (summary, detail) => {
        ledger.refusal ??= { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
    };
    const budget = new Budget();
    let result;
    if (ledger.refusal === undefined) {
        result = (0,memory/* watchingMemory */.fw)(() => spend(budget, diagnostics, run), ({ message }) => refuse('Template too large', message));
    }
    ledger.record(subject, chain.find((link) => link.copy)?.copy ?? '', budget.cost);
    if (ledger.total > MAX_TEMPLATE_STEPS) {
        const detail = `With this expression, the template as a whole takes more than ${grouped(MAX_TEMPLATE_STEPS)} rounds of loops and new elements, which is the limit. Compute a large value once, in a local.`;
        refuse('Template too costly', detail);
    }
    if (ledger.refusal === undefined)
        return result;
    diagnostics.add(ledger.refusal);
    return undefined;
}
function spend(budget, diagnostics, run) {
    budgetInUse = budget;
    try {
        return run(budget);
    }
    catch (error) {
        if (!(error instanceof LimitExceeded))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
    finally {
        budgetInUse = undefined;
    }
}
function ledgerOfFile(file) {
    const ledger = ledgersOfFiles.get(file) ?? new work_ledger/* WorkLedger */.N();
    ledgersOfFiles.set(file, ledger);
    return ledger;
}
function tooLarge(limit, unit, subject) {
    const detail = `This value would have more than ${grouped(limit)} ${unit}, which is the limit. Look for a value that repeats or multiplies another.`;
    return new LimitExceeded('Value too large', detail, subject);
}
function tooMuchWork(limit, unit, subject) {
    const detail = `This expression takes more than ${grouped(limit)} ${unit}, which is the limit. Look for loops inside loops.`;
    return new LimitExceeded('Expression too costly', detail, subject);
}
function grouped(count) {
    return count.toLocaleString('en-US');
}


/***/ }),

/***/ 46342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ CallError),
/* harmony export */   e: () => (/* binding */ scopeChain)
/* harmony export */ });
/** A call that cannot succeed. The message is a sentence, and holds no sensitive value. */
class CallError extends Error {
    /** The index of the argument at fault, if it is just one. */
    argument;
    /** Problems in a file that the call read. They are reported at their own places, instead of the message. */
    problems;
    constructor(message, argument, problems = []) {
        super(message);
        this.problems = problems;
        this.argument = argument;
    }
}
/** A scope and its parents, innermost first. */
function scopeChain(scope) {
    const chain = [];
    for (let link = scope; link !== undefined; link = link.parent)
        chain.push(link);
    return chain;
}


/***/ }),

/***/ 48971:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ WorkLedger)
/* harmony export */ });
/** Less work than this is not recorded, or the ledger would grow with every argument of every block. */
const FEWEST_STEPS_RECORDED = 64;
/** The work of a whole template. An expression that is evaluated again counts once, at its highest cost. */
class WorkLedger {
    /** The error for an exceeded limit. Once it is set, every expression reports it and does no more work. */
    refusal;
    #stepsByPlace = new Map();
    #total = 0;
    get total() {
        return this.#total;
    }
    /** `copy` tells apart the copies of an expression that `dynamic` blocks make. */
    record({ file, start }, copy, steps) {
        if (steps < FEWEST_STEPS_RECORDED)
            return;
        const place = `${copy}:${start}:${file.name}`;
        const earlier = this.#stepsByPlace.get(place) ?? 0;
        if (steps <= earlier)
            return;
        this.#stepsByPlace.set(place, steps);
        this.#total += steps - earlier;
    }
}


/***/ }),

/***/ 41094:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ splitText),
/* harmony export */   Hp: () => (/* binding */ utf8Text),
/* harmony export */   Nv: () => (/* binding */ checkLength),
/* harmony export */   f5: () => (/* binding */ base64Bytes),
/* harmony export */   hQ: () => (/* binding */ refuseUtf16)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _eval_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72968);
/* harmony import */ var _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46342);



/**
 * Refuses a string that would be too long. Call it before building a string that can be far longer than the arguments.
 */
function checkLength(length) {
    if (length <= _eval_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUE_CHARACTERS */ .uA)
        return;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The result would be longer than the limit of ${_eval_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUE_CHARACTERS */ .uA} characters.`);
}
const BYTES_PER_PIECE = 40;
/**
 * Works like `text.split(separator)`, but an empty separator splits into code points, and the memory is checked first.
 */
function splitText(text, separator) {
    let count = separator === '' ? text.length : 1;
    if (separator !== '') {
        for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, at + separator.length))
            count++;
    }
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(count * BYTES_PER_PIECE);
    return separator === '' ? Array.from(text) : text.split(separator);
}
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
/** Decodes UTF-8, or returns undefined if the bytes are not valid UTF-8. */
function utf8Text(bytes) {
    try {
        return UTF8.decode(bytes);
    }
    catch {
        return undefined;
    }
}
/** Refuses UTF-16 without a byte order mark, which decodes as UTF-8 in which every other character is zero. */
function refuseUtf16(text) {
    if (text.length < 2 || !text.slice(0, 2).includes('\0'))
        return;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text looks like UTF-16. Save its file as UTF-8.');
}
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
/** Decodes Base64 as strictly as Go does. Node alone would skip invalid characters. */
function base64Bytes(text, position) {
    const compact = text.replace(/[\r\n]/g, '');
    if (compact.length % 4 === 0 && BASE64.test(compact))
        return Buffer.from(compact, 'base64');
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text is not valid Base64.', position);
}


/***/ })

};
;