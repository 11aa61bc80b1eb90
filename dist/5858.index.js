"use strict";
exports.id = 5858;
exports.ids = [5858];
exports.modules = {

/***/ 53814:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ abridged),
/* harmony export */   eA: () => (/* binding */ placeInProject),
/* harmony export */   mT: () => (/* binding */ ImageProblems)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52869);

const MOST_NAMES_SHOWN = 5;
const ABOUT_PATTERNS = new Set(['nothing-to-build', 'invalid-selection', 'unused-setting']);
/** A template's own advice is to give the variable to the run, and that does not reach an image. */
const UNSET_ADVICE = 'In a project, a template gets its values from "vars" and "var_files" of its image, and not from those of the run.';
/** Collects the diagnostics of a project's images. One that many images share is reported once, with their names. */
class ImageProblems {
    #waiting = new Map();
    #reported = new Set();
    add(image, diagnostics) {
        for (const found of diagnostics) {
            const { code, summary, detail, subject } = found;
            const identity = JSON.stringify([code, summary, detail, subject?.file.name, subject?.start]);
            if (this.#reported.has(identity))
                continue;
            const diagnostic = {
                ...found,
                detail: code === 'unset-variable' ? `${detail} ${UNSET_ADVICE}` : detail,
                subject: subject ?? placeInProject(image, found),
            };
            const entry = this.#waiting.get(identity) ?? { diagnostic, images: new Set() };
            entry.images.add(image.name);
            this.#waiting.set(identity, entry);
        }
    }
    /** Hands on what has been added since the last call. A diagnostic that is found again later is not repeated. */
    moveTo(diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .Diagnostics */ .r()) {
        for (const [identity, { diagnostic, images }] of this.#waiting) {
            const separator = diagnostic.detail.includes('\n') ? '\n\n' : ' ';
            diagnostics.add({ ...diagnostic, detail: `${diagnostic.detail}${separator}${concerning([...images])}` });
            this.#reported.add(identity);
        }
        this.#waiting.clear();
        return diagnostics;
    }
}
/** For a diagnostic that has no place in the template, this gives the part of the image's block that led to it. */
function placeInProject({ options, range }, { code }) {
    if (options === undefined)
        return range;
    if (code === 'invalid-var-file')
        return options.rangeOf('var_files');
    if (!ABOUT_PATTERNS.has(code))
        return range;
    return options.rangeOf(options.only.length > 0 ? 'only' : 'except');
}
function concerning(images) {
    return `This concerns the image${images.length === 1 ? '' : 's'} ${abridged(images)}.`;
}
/** Joins names for a message, and counts those that would make it too long. */
function abridged(names, mostShown = MOST_NAMES_SHOWN) {
    const shown = names.slice(0, mostShown).join(', ');
    return names.length > mostShown ? `${shown} and ${names.length - mostShown} more` : shown;
}


/***/ }),

/***/ 86177:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ buildName),
/* harmony export */   z: () => (/* binding */ imageRequest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Makes the request for one image's template from the request for the project. Flags carry over. The variables do not,
 * since they are the project file's.
 */
function imageRequest(request, { image, options, only, except }, assignments, userHost) {
    const { template, varFiles, workingDirectory } = options;
    // The paths are those that a user would type in the working folder, since a template sees them in `path.root`.
    const typed = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(workingDirectory, file) || '.';
    const files = varFiles.map((file) => ({ kind: 'file', path: typed(file), isShared: true }));
    return {
        ...request,
        path: typed(template),
        content: undefined,
        format: undefined,
        userFolder: userHost.cwd,
        variables: [...files, ...(assignments ?? [])],
        namePrefix: buildName(image, ''),
        only,
        except,
    };
}
/** The name that a project gives to one of an image's builds. */
function buildName(image, nameInTemplate) {
    return `${image.name}/${nameInTemplate}`;
}


/***/ }),

/***/ 57474:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ selectImages),
/* harmony export */   ZG: () => (/* binding */ buildGraph),
/* harmony export */   r7: () => (/* binding */ buildNames)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60294);
/* harmony import */ var _plan_selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);
/* harmony import */ var _image_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53814);
/* harmony import */ var _image_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86177);




const MOST_BUILDS_LISTED = 20;
/**
 * Applies the run's `only` and `except`, whose patterns match an image, the block that makes it, or one of its builds.
 * An image that a selected one needs comes along whole. The order of the images is kept.
 */
function selectImages(images, request, diagnostics) {
    const only = (0,_plan_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePatterns */ .xi)('only', request.only, diagnostics);
    const except = (0,_plan_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePatterns */ .xi)('except', request.except, diagnostics);
    const used = new Set();
    const matchesAny = (patterns, ...names) => {
        const matching = [...patterns.values()].filter((pattern) => names.some((name) => pattern.test(name)));
        for (const pattern of matching)
            used.add(pattern);
        return matching.length > 0;
    };
    const takes = (...names) => {
        const isExcepted = matchesAny(except, ...names);
        return (only.size === 0 || matchesAny(only, ...names)) && !isExcepted;
    };
    const needed = new Set();
    const selected = [];
    for (const outlined of images.toReversed()) {
        const { image, builds } = outlined;
        const wanted = builds.filter(({ fullName }) => takes(image.name, image.blockName, (0,_image_request_js__WEBPACK_IMPORTED_MODULE_2__/* .buildName */ .A)(image, fullName)));
        // An image with no builds is kept, so that checking it says why it has none.
        const isWanted = builds.length === 0 ? takes(image.name, image.blockName) : wanted.length > 0;
        const postProcessors = builds.flatMap((build) => build.postProcessorChains.flat().map(_plan_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .postProcessorName */ .WP));
        const cut = postProcessors.filter((name) => matchesAny(except, name));
        if (!isWanted && !needed.has(image.name))
            continue;
        for (const { name } of image.needs)
            needed.add(name);
        const isWhole = needed.has(image.name) || wanted.length === builds.length;
        if (isWhole &&
            builds.some(({ fullName }) => matchesAny(except, image.name, image.blockName, (0,_image_request_js__WEBPACK_IMPORTED_MODULE_2__/* .buildName */ .A)(image, fullName)))) {
            const detail = `"except" names ${image.name} or one of its builds, but a selected image needs it, so all of it comes along.`;
            diagnostics.notice('unused-setting', 'A needed image is not left out', detail, image.range);
        }
        selected.push({
            ...outlined,
            isWanted,
            builds: isWhole ? builds : wanted,
            only: isWhole ? outlined.only : wanted.map(({ fullName }) => literalPattern(fullName)),
            except: [...outlined.except, ...cut.map(literalPattern)],
        });
    }
    const unusedIn = (patterns) => Array.from(patterns).flatMap(([text, pattern]) => (used.has(pattern) ? [] : [text]));
    reportUnmatched(images, { only: unusedIn(only), except: unusedIn(except) }, selected.length > 0, diagnostics);
    return selected.reverse();
}
function reportUnmatched(images, unused, hasSelection, diagnostics) {
    const builds = buildNames(images);
    const names = [...images.map(({ image }) => image.name), ...builds];
    const listing = `The builds are: ${(0,_image_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .abridged */ .$y)(builds, MOST_BUILDS_LISTED)}. A pattern may also name an image, and may use "*".`;
    if (!hasSelection) {
        const hint = (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(unused.only[0] ?? '', names);
        const detail = images.length === 0
            ? 'The project has no image, because each "for_each" is empty.'
            : `"only" and "except" leave nothing to build.${hint} ${listing}`;
        diagnostics.error('nothing-to-build', 'No builds selected', detail, undefined);
        return;
    }
    for (const [option, texts] of Object.entries(unused)) {
        for (const text of texts) {
            const detail = `"${text}" matches nothing.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(text, names)} ${listing}`;
            diagnostics.warning('unused-setting', `Unused "${option}" pattern`, detail, undefined);
        }
    }
}
function literalPattern(name) {
    return name.replace(/[\\*?[\]{},]/g, '\\$&');
}
/** The names of the images' builds, as the project gives them. */
function buildNames(images) {
    return images.flatMap(({ image, builds }) => builds.map(({ fullName }) => (0,_image_request_js__WEBPACK_IMPORTED_MODULE_2__/* .buildName */ .A)(image, fullName)));
}
/** Each build of the images, with the builds that it needs. */
function buildGraph(images) {
    const namesByImage = new Map(images.map((outlined) => [outlined.image.name, buildNames([outlined])]));
    return images.flatMap((outlined) => {
        const needs = outlined.image.needs.flatMap(({ name }) => namesByImage.get(name) ?? []);
        return buildNames([outlined]).map((name) => ({ name, needs }));
    });
}


/***/ }),

/***/ 71232:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ ImageSession),
/* harmony export */   U: () => (/* binding */ imageHost)
/* harmony export */ });
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31424);
/* harmony import */ var _session_session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11439);


/** These name folders of the whole run, so a relative one must not move with an image's working folder. */
const RUN_FOLDERS = ['PACKER_PLUGIN_PATH', 'PACKER_CONFIG_DIR', 'PACKER_CACHE_DIR', 'PACKWRIGHT_STATE_DIR'];
function imageHost(host, workingDirectory) {
    const env = { ...host.env };
    for (const name of RUN_FOLDERS) {
        const folder = env[name];
        if (folder)
            env[name] = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_0__/* .hostPath */ .y)(host, folder);
    }
    return { ...host, cwd: workingDirectory, env };
}
/**
 * The session that one image's template runs in. It has a working folder of its own, and shares all else with the
 * project's session, so a secret that one image learns is masked for all of them.
 */
class ImageSession extends _session_session_js__WEBPACK_IMPORTED_MODULE_1__/* .Session */ .N {
    redactor;
    secretStores;
    keepForRecovery;
    backlog;
    #project;
    #onDiagnostics;
    constructor(project, { workingDirectory, onDiagnostics }) {
        const onEvent = (event) => {
            // The project announces the builds of all its images at once.
            if (event.kind !== 'builds-planned')
                project.emit(event);
        };
        super({ host: imageHost(project.host, workingDirectory), signal: project.signal, onEvent });
        this.redactor = project.redactor;
        this.secretStores = project.secretStores;
        this.keepForRecovery = project.keepForRecovery;
        this.backlog = project.backlog;
        this.#project = project;
        this.#onDiagnostics = onDiagnostics;
    }
    /** A template is checked several times in one run, so the project decides which of its diagnostics are shown. */
    report({ all }, { strict = false } = {}) {
        const fails = all.some(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
        this.#onDiagnostics?.(all, !fails);
        return { ok: !fails, diagnostics: [] };
    }
    ask(question, signal) {
        return this.#project.ask(question, signal);
    }
}


/***/ }),

/***/ 11553:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ evaluationContext),
  A: () => (/* binding */ outlineProject)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/project/evaluate.ts + 8 modules
var evaluate = __webpack_require__(3948);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/hcl/syntax/content.ts + 2 modules
var content = __webpack_require__(33281);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/template/hcl2/parse.ts + 1 modules
var hcl2_parse = __webpack_require__(92945);
// EXTERNAL MODULE: ./src/template/load.ts
var load = __webpack_require__(42260);
// EXTERNAL MODULE: ./src/template/model/file-origin.ts
var file_origin = __webpack_require__(49523);
// EXTERNAL MODULE: ./src/template/sensitive/secret-lines.ts
var secret_lines = __webpack_require__(35899);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/template/hcl2/declarations.ts + 2 modules
var declarations = __webpack_require__(18851);
;// CONCATENATED MODULE: ./src/project/image-block.ts



const SCHEMA = {
    required: ['template'],
    attributes: [
        'for_each',
        'vars',
        'var_files',
        'only',
        'except',
        'depends_on',
        'ignore_vars',
        'watch',
        'max_age',
        'working_directory',
    ],
};
function readImageBlocks(blocks, diagnostics) {
    const declared = new Map();
    for (const { labels, headerRange: range, body } of blocks) {
        const name = labels[0]?.text ?? '';
        (0,declarations/* checkName */.I3)('image', name, range, diagnostics);
        const { attributes } = (0,content/* bodyContent */.k)(body, SCHEMA, diagnostics);
        const dependsOn = readDependsOn(attributes.get('depends_on')?.expression, diagnostics);
        (0,declarations/* declare */.xe)(declared, 'image', name, { name, range, attributes, dependsOn }, diagnostics);
    }
    return [...declared.values()];
}
function readDependsOn(expression, diagnostics) {
    if (expression === undefined)
        return [];
    const refuse = ({ range }) => {
        const detail = 'It takes a list of images without quotes, such as [image.base] or [image.base[each.key]].';
        diagnostics.error('invalid-option', 'Invalid "depends_on"', detail, range);
    };
    const items = (0,syntax_static/* listItems */.Dw)(expression);
    if (items === undefined)
        refuse(expression);
    items?.filter((item) => !namesImage(item)).forEach(refuse);
    return items?.filter(namesImage) ?? [];
}
function namesImage(item) {
    return item.kind === 'traversal' && item.source.kind === 'variable' && item.source.name === 'image';
}

;// CONCATENATED MODULE: ./src/project/load.ts









const TOP_LEVEL = { image: ['name'], variable: ['name'], variables: [], local: ['name'], locals: [] };
const TEMPLATE_BLOCKS = new Set(['packer', 'source', 'build', 'data']);
/** Reads and parses a project file, with the var-files of the request. Returns undefined if one does not parse. */
function loadProject(request, context) {
    const { diagnostics } = context;
    (0,load/* declareSecretAssignments */.xq)(request, context);
    if (request.format === 'legacy') {
        const detail = `"${request.path}" is always HCL, and each of its templates has the format that its name says. Leave -config-type out.`;
        diagnostics.error('no-template', 'Not a legacy template', detail, undefined);
        return undefined;
    }
    const origin = (0,file_origin/* fileOrigin */.D)(request.path, context);
    const errorsBefore = diagnostics.errorCount;
    const file = (0,load/* readTemplateText */.cJ)((problems) => (request.content ? (0,read_source/* decodeSource */.E4)(request.content, origin, problems) : (0,read_source/* readSource */.o$)(origin, problems)), diagnostics);
    const body = file && (0,secret_lines/* parseConcealing */.Jp)(file, parse/* parseNative */.RF, diagnostics);
    if (body === undefined || diagnostics.errorCount > errorsBefore)
        return undefined;
    const topLevel = topLevelBlocks(body, diagnostics);
    const imageBlocks = topLevel.filter(({ type }) => type === 'image');
    if (imageBlocks.length === 0 && diagnostics.errorCount === errorsBefore) {
        const detail = `"${request.path}" has no image block. Add one, such as image "base" { template = "images/base" }.`;
        diagnostics.error('nothing-to-build', 'Nothing to build', detail, undefined);
    }
    const blocks = readImageBlocks(imageBlocks, diagnostics);
    const valueBlocks = topLevel.filter(({ type }) => type !== 'image');
    const inputs = (0,hcl2_parse/* readInputs */.K)([{ ...body, attributes: [], blocks: valueBlocks }], request, context);
    return inputs && { ...inputs, folder: external_node_path_default().dirname(request.path), blocks };
}
function topLevelBlocks(body, diagnostics) {
    for (const { type, typeRange } of body.blocks.filter((block) => TEMPLATE_BLOCKS.has(block.type))) {
        const detail = `A "${type}" block belongs in a template. The project file takes "image", "variable" and "locals" blocks.`;
        diagnostics.error('unknown-option', 'Unknown block', detail, typeRange);
    }
    const blocks = body.blocks.filter(({ type }) => !TEMPLATE_BLOCKS.has(type));
    return (0,content/* bodyContent */.k)({ ...body, blocks }, { blocks: TOP_LEVEL }, diagnostics).blocks;
}

// EXTERNAL MODULE: ./src/engine/plan/selection.ts
var selection = __webpack_require__(6074);
// EXTERNAL MODULE: ./src/engine/plan/workspace.ts + 2 modules
var workspace = __webpack_require__(34912);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/project/project-file.ts
var project_file = __webpack_require__(5459);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
;// CONCATENATED MODULE: ./src/engine/project/image-paths.ts





/** Reports each path of an image that leads nowhere, on the line of the project file that has it. */
function checkImagePaths(options, host, diagnostics) {
    const { template, varFiles, workingDirectory } = options;
    const shown = (file) => external_node_path_default().relative(host.cwd, file) || '.';
    const paths = [
        ['template', template],
        ['working_directory', workingDirectory],
        ...varFiles.map((file) => ['var_files', file]),
    ];
    for (const [option, file] of paths.filter(([, each]) => !external_node_fs_default().existsSync(each))) {
        const detail = `"${shown(file)}" does not exist.${(0,suggestion/* didYouMean */.a)(external_node_path_default().basename(file), siblingsOf(file))} Paths start at the project file's folder.`;
        diagnostics.error('unreadable-file', `Invalid "${option}"`, detail, options.rangeOf(option));
    }
    if ((0,stat_if_present/* statIfPresent */.N)(workingDirectory)?.isDirectory() === false) {
        const detail = `"${shown(workingDirectory)}" is a file, not a folder.`;
        diagnostics.error('invalid-option', 'Invalid "working_directory"', detail, options.rangeOf('working_directory'));
    }
    if ((0,project_file/* findProjectFile */.f$)({ path: template }, host) !== undefined) {
        const detail = `"${shown(template)}" is a project, and a project cannot hold another. Name a template's file or folder.`;
        diagnostics.error('no-template', 'Invalid "template"', detail, options.rangeOf('template'));
    }
}
function siblingsOf(file) {
    try {
        return external_node_fs_default().readdirSync(external_node_path_default().dirname(file));
    }
    catch {
        return [];
    }
}

// EXTERNAL MODULE: ./src/engine/project/image-problems.ts
var image_problems = __webpack_require__(53814);
// EXTERNAL MODULE: ./src/engine/project/image-request.ts
var image_request = __webpack_require__(86177);
// EXTERNAL MODULE: ./src/engine/project/image-session.ts
var image_session = __webpack_require__(71232);
;// CONCATENATED MODULE: ./src/engine/project/outline.ts












/**
 * Evaluates a project file and reads all its templates. It reports the mistakes in the project file, and the templates
 * that do not parse. Returns undefined if the project file itself does not.
 */
async function outlineProject(request, options, session, diagnostics) {
    const parsed = loadProject(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    const { warnOnUndeclared } = request;
    const project = await (0,evaluate/* evaluateProject */.N)(parsed, {
        ...evaluationContext(session, options, diagnostics),
        warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
    });
    const results = new Map();
    const notBuiltYet = (name) => results.get(name);
    const problems = new image_problems/* ImageProblems */.mT();
    const images = [];
    for (const image of project.images) {
        const own = new diagnostic/* Diagnostics */.r();
        const outlined = await outlineImage(image, notBuiltYet, request, session, own);
        problems.add(image, own.all);
        if (outlined === undefined)
            continue;
        images.push(outlined);
        const names = outlined.builds.map(({ fullName }) => [fullName, undefined]);
        if (names.length > 0)
            results.set(image.name, new Map(names));
    }
    return { parsed, project, options, images, notBuiltYet, problems };
}
async function outlineImage(image, resultOf, request, session, diagnostics) {
    const assignments = await image.variables(resultOf, diagnostics);
    const { options } = image;
    if (options === undefined)
        return undefined;
    const errorsBefore = diagnostics.errorCount;
    checkImagePaths(options, session.host, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const target = { image, options, only: options.only, except: options.except };
    const host = (0,image_session/* imageHost */.U)(session.host, options.workingDirectory);
    const ownRequest = (0,image_request/* imageRequest */.z)(request, target, assignments, session.host);
    const parsed = await (0,load/* loadTemplate */.PM)(ownRequest, { host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    checkIgnoredNames(options, parsed, diagnostics);
    // The mistakes in a template are left to `checkProject`, which looks only at the selected images.
    const leniently = evaluationContext(session, { askSecretStores: false, mayBeUnset: 'all' }, new diagnostic/* Diagnostics */.r());
    const template = await parsed.evaluate({ ...leniently, host });
    if (template.format === 'legacy')
        checkLegacyNames(assignments ?? [], parsed, diagnostics);
    const builds = (0,selection/* selectBuilds */.wd)(template, target, leniently.diagnostics);
    return { ...target, parsed, template, assignments, builds };
}
function checkIgnoredNames(options, { variableNames }, diagnostics) {
    const { declared } = variableNames;
    for (const name of options.ignoreVars.filter((each) => !declared.has(each))) {
        const detail = `"${name}" is to be ignored, but the template declares no such variable.${(0,suggestion/* didYouMean */.a)(name, declared)}`;
        diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, options.rangeOf('ignore_vars'));
    }
}
/** A legacy template may use a variable that it does not declare, so only a name that looks misspelt gets a warning. */
function checkLegacyNames(assignments, { variableNames: { declared } }, diagnostics) {
    for (const { name, place } of assignments.filter((each) => !declared.has(each.name))) {
        const hint = (0,suggestion/* didYouMean */.a)(name, declared);
        if (hint === '')
            continue;
        const detail = `"${name}" has a value from "vars", but the template declares no such variable.${hint}`;
        // The line is not shown, because the value of an undeclared variable may be a secret.
        diagnostics.warning('undeclared-variable', 'Undeclared variable', detail, place && { ...place.nameRange, concealed: true });
    }
}
/** A context in which every data source is unknown. */
function evaluationContext(session, options, diagnostics) {
    return {
        host: session.host,
        diagnostics,
        secrets: session.redactor,
        entropy: (0,workspace/* realEntropy */.U)(),
        secretStores: options.askSecretStores ? session.secretStores : undefined,
        readDatasource: () => Promise.resolve((0,value/* unknownValue */.Uo)()),
        mayBeUnset: options.mayBeUnset,
        warnOnUndeclared: 'none',
    };
}


/***/ }),

/***/ 3948:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ evaluateProject)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/template/hcl2/attribute-value.ts
var attribute_value = __webpack_require__(77184);
// EXTERNAL MODULE: ./src/template/hcl2/dynamic-blocks.ts
var dynamic_blocks = __webpack_require__(19916);
// EXTERNAL MODULE: ./src/template/hcl2/evaluate-template.ts + 24 modules
var evaluate_template = __webpack_require__(44930);
// EXTERNAL MODULE: ./src/template/hcl2/value-graph.ts
var value_graph = __webpack_require__(84048);
// EXTERNAL MODULE: ./src/template/hcl2/variables.ts + 1 modules
var hcl2_variables = __webpack_require__(23497);
// EXTERNAL MODULE: ./src/template/model/dependency-order.ts
var dependency_order = __webpack_require__(67922);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/eval/marks.ts
var marks = __webpack_require__(29804);
// EXTERNAL MODULE: ./src/hcl/values/describe.ts
var describe = __webpack_require__(42529);
// EXTERNAL MODULE: ./src/template/model/place.ts
var model_place = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
;// CONCATENATED MODULE: ./src/project/model.ts
const RESULT_FIELDS = ['id', 'files', 'regions', 'tags', 'digest'];

;// CONCATENATED MODULE: ./src/project/image-references.ts
// Finds the images that an expression uses. This goes by image and not by block, so that `image.base[each.key]` makes
// `web-arm64` wait for `base-arm64` alone.







function imageReferences(expression, scope, families) {
    const free = (0,syntax_static/* references */.Ft)(expression);
    const freeStarts = new Set(free.map(({ range }) => range.start));
    const stepsByStart = new Map(Array.from(traversalsIn(expression), ({ source, steps }) => [source.range.start, steps]));
    /** Gives undefined for a key that is not known yet, such as one that a `for` expression supplies. */
    function keyOf(step) {
        if (step?.kind !== 'index')
            return step?.kind === 'attribute' ? step.name : undefined;
        if ((0,syntax_static/* references */.Ft)(step.key).some(({ range }) => !freeStarts.has(range.start)))
            return undefined;
        const key = (0,convert/* convert */.C)((0,evaluate/* evaluate */._)(step.key, scope, new diagnostic/* Diagnostics */.r()), type/* STRING */.An);
        return 'value' in key ? (0,attribute_value/* textIn */.r7)(key.value) : undefined;
    }
    function resolve(range) {
        const [first, ...afterBlock] = stepsByStart.get(range.start) ?? [];
        const blockName = keyOf(first);
        if (blockName === undefined) {
            const instances = [...families.values()].flatMap(instancesOf);
            return { range, blockName, instances, field: undefined, nextStep: undefined };
        }
        const family = families.get(blockName);
        const key = family?.isRepeated ? keyOf(afterBlock[0]) : '';
        const named = key === undefined ? undefined : family?.instances?.get(key);
        const instances = key === undefined ? instancesOf(family) : named === undefined ? [] : [named];
        const [nextStep, buildStep, afterBuild] = afterBlock.slice(family?.isRepeated ? 1 : 0);
        const namesBuild = keyOf(nextStep) === 'builds';
        const fieldName = keyOf(namesBuild ? afterBuild : nextStep);
        const field = RESULT_FIELDS.find((name) => name === fieldName);
        return { range, blockName, instances, field, nextStep, buildStep: namesBuild ? buildStep : undefined };
    }
    return free.filter(({ root }) => root === 'image').map(({ range }) => resolve(range));
}
function instancesOf(family) {
    return [...(family?.instances?.values() ?? [])];
}
/** The traversals that start at a variable, at any depth. Syntax nodes are plain data, so one walk serves all kinds. */
function* traversalsIn(node) {
    if (typeof node !== 'object' || node === null)
        return;
    const expression = node;
    if (expression.kind === 'literal')
        return;
    if (expression.kind === 'traversal' && expression.source.kind === 'variable')
        yield expression;
    for (const [name, child] of Object.entries(node)) {
        if (name !== 'range' && name !== 'nameRange')
            yield* traversalsIn(child);
    }
}

// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
;// CONCATENATED MODULE: ./src/project/image-values.ts
// The `image` object that expressions see.




const NOT_BUILT_YET = {
    id: (0,values_value/* unknownValue */.Uo)(type/* STRING */.An),
    files: (0,values_value/* unknownValue */.Uo)((0,type/* listOf */.c3)(type/* STRING */.An)),
    regions: (0,values_value/* unknownValue */.Uo)((0,type/* mapOf */.A7)(type/* STRING */.An)),
    tags: (0,values_value/* unknownValue */.Uo)((0,type/* listOf */.c3)(type/* STRING */.An)),
    digest: (0,values_value/* unknownValue */.Uo)(type/* STRING */.An),
};
/**
 * Makes an `image` object with only what the references reach, since one with every image would make a large project
 * take quadratic time. For a name that does not exist it adds those that the error could suggest, as unknown values.
 */
function imageObject(found, families, resultOf, secrets) {
    const blocks = new Map();
    const entriesOf = (blockName) => {
        const entries = blocks.get(blockName) ?? new Map();
        blocks.set(blockName, entries);
        return entries;
    };
    for (const { blockName } of found.filter(({ instances }) => instances.length === 0)) {
        if (blockName === undefined)
            continue;
        const meant = families.has(blockName) ? blockName : (0,suggestion/* closestName */.N)(blockName, families.keys());
        if (meant === undefined)
            continue;
        const entries = entriesOf(meant);
        for (const key of families.get(meant)?.instances?.keys() ?? [])
            entries.set(key, (0,values_value/* unknownValue */.Uo)());
    }
    for (const { name, block, key } of new Set(found.flatMap(({ instances }) => instances))) {
        entriesOf(block.name).set(key, (0,secret_values/* withSecretsMarked */.aP)(imageValue(resultOf(name)), secrets));
    }
    return (0,values_value/* objectValue */.ZH)(Array.from(blocks, ([name, entries]) => [name, familyValue(families.get(name), entries)]));
}
function familyValue(family, entries) {
    if (family?.instances === undefined)
        return (0,values_value/* unknownValue */.Uo)();
    return family.isRepeated ? (0,values_value/* objectValue */.ZH)(entries) : (entries.get('') ?? (0,values_value/* unknownValue */.Uo)());
}
function imageValue(result) {
    if (result === undefined)
        return (0,values_value/* unknownValue */.Uo)();
    const builds = (0,values_value/* objectValue */.ZH)(Array.from(result, ([name, output]) => [name, (0,values_value/* objectValue */.ZH)(fieldsOf(output))]));
    const [onlyOutput] = result.values();
    return (0,values_value/* objectValue */.ZH)([['builds', builds], ...(result.size === 1 ? fieldsOf(onlyOutput) : [])]);
}
function fieldsOf(output) {
    if (output === undefined)
        return Object.entries(NOT_BUILT_YET);
    const { id, files, regions = {}, tags = [], digest = '' } = output;
    const imagesByRegion = Object.entries(regions).map(([region, image]) => [region, (0,values_value/* stringValue */.r$)(image)]);
    const fields = {
        id: (0,values_value/* stringValue */.r$)(id),
        files: (0,values_value/* listValue */.a3)(type/* STRING */.An, files.map(values_value/* stringValue */.r$)),
        regions: (0,values_value/* mapValue */.IS)(type/* STRING */.An, imagesByRegion),
        tags: (0,values_value/* listValue */.a3)(type/* STRING */.An, tags.map(values_value/* stringValue */.r$)),
        digest: (0,values_value/* stringValue */.r$)(digest),
    };
    return Object.entries(fields);
}

;// CONCATENATED MODULE: ./src/project/reference-advice.ts

function withAdvice(problem, found, families, resultOf) {
    const { code, subject, detail } = problem;
    if (subject === undefined || (code !== 'invalid-attribute' && code !== 'invalid-index'))
        return problem;
    for (const reference of found) {
        const advice = aboutBuilds(reference, subject.start, resultOf) ?? aboutKeys(reference, problem, families);
        if (advice !== undefined)
            return { ...problem, detail: `${detail} ${advice}` };
    }
    return problem;
}
function aboutBuilds({ instances: [instance], field, nextStep, buildStep }, start, resultOf) {
    const builds = [...((instance && resultOf(instance.name))?.keys() ?? [])];
    if (start === buildStep?.range.start && builds.length > 0)
        return `Its builds are: ${builds.join(', ')}.`;
    if (start !== nextStep?.range.start || field === undefined || builds.length < 2)
        return undefined;
    return `The image has several builds (${builds.join(', ')}), so name one, as in .builds["${builds[0] ?? ''}"].${field}.`;
}
function aboutKeys({ blockName = '', instances, range }, { code, subject }, families) {
    const start = subject?.start ?? -1;
    if (instances.length > 0 || start <= range.start || start >= range.end)
        return undefined;
    const family = families.get(blockName);
    if (family === undefined) {
        const meant = [...families.values()].flatMap(instancesOf).find(({ name }) => name === blockName);
        return meant && `Write image.${meant.block.name}["${meant.key}"] for the image ${meant.name}.`;
    }
    const [key] = family.instances?.keys() ?? [];
    if (key === undefined || code !== 'invalid-attribute')
        return undefined;
    return `The block has "for_each", so name one of its images first, as in image.${blockName}["${key}"].`;
}

;// CONCATENATED MODULE: ./src/project/image-inputs.ts











/** The two options of an image that may use other images: `vars` and `depends_on`. */
class ImageInputs {
    #instance;
    #project;
    #vars;
    #locals;
    #inVars;
    #inDependsOn;
    /** This evaluates keys such as the one in `image.base[each.key]`, so it may throw `NotReady`. */
    constructor(instance, project) {
        const { locals, families } = project;
        const { attributes, dependsOn } = instance.block;
        const scope = (0,dynamic_blocks/* withVariables */.sO)(locals.scope, instance.own);
        // An expression that may use any block, as `image[name]` in a loop does, cannot mean the one that it stands in.
        const withoutOwnBlock = (found) => ({
            ...found,
            instances: found.instances.filter(({ block }) => found.blockName !== undefined || block !== instance.block),
        });
        this.#instance = instance;
        this.#project = project;
        this.#vars = attributes.get('vars')?.expression;
        this.#locals = this.#vars ? locals.leadingToImages(this.#vars) : [];
        this.#inVars = [
            ...(this.#vars ? imageReferences(this.#vars, scope, families) : []),
            ...this.#locals.flatMap(({ expression }) => imageReferences(expression, locals.scope, families)),
        ].map(withoutOwnBlock);
        this.#inDependsOn = dependsOn.flatMap((expression) => imageReferences(expression, scope, families));
    }
    needs() {
        const needs = new Map();
        const add = ({ instances, range }, fields) => {
            for (const { name } of instances) {
                const need = needs.get(name) ?? { name, range, fields: new Set() };
                for (const field of fields)
                    need.fields.add(field);
                needs.set(name, need);
            }
        };
        for (const reference of this.#inVars)
            add(reference, reference.field ? [reference.field] : RESULT_FIELDS);
        for (const reference of this.#inDependsOn)
            add(reference, []);
        return [...needs.values()];
    }
    async variables(resultOf, diagnostics) {
        const { locals, families, secrets } = this.#project;
        const problems = new diagnostic/* Diagnostics */.r();
        const found = [...this.#inVars, ...this.#inDependsOn];
        const image = imageObject(found, families, resultOf, secrets);
        const withImages = await locals.evaluateAgain(this.#locals, (0,dynamic_blocks/* withVariables */.sO)(locals.scope, { image }), problems);
        const scope = (0,dynamic_blocks/* withVariables */.sO)(withImages, this.#instance.own);
        const valueOf = (expression) => (0,attribute_value/* settled */.gu)(problems, (own) => (0,evaluate/* evaluate */._)(expression, scope, own));
        // Evaluating these only serves to report a name that does not exist.
        for (const expression of this.#instance.block.dependsOn)
            await valueOf(expression);
        const assignments = this.#vars ? assignmentsIn(await valueOf(this.#vars), this.#vars, problems) : [];
        diagnostics.addAll(problems.all.map((problem) => withAdvice(problem, found, families, resultOf)));
        return assignments;
    }
}
function assignmentsIn(vars, expression, diagnostics) {
    if (vars.kind === 'mapping') {
        const place = (0,model_place/* placeOf */.$)(expression);
        return Array.from(vars.entries, ([name, entry]) => {
            const value = (0,marks/* derivedFrom */.kQ)(entry, vars);
            const { range, nameRange = range } = place.part?.(name) ?? place;
            const sensitive = value.sensitive === true;
            return { kind: 'assignment', name, value, origin: '"vars"', place: { nameRange, range }, sensitive };
        });
    }
    if (vars.kind === 'null')
        return [];
    if (!['dynamic', 'object', 'map'].includes(vars.type.kind)) {
        const detail = `It takes an object such as { name = "value" }, not ${(0,describe/* describeTypeWithArticle */.e)(vars.type)}.`;
        diagnostics.error('invalid-option', 'Invalid "vars"', detail, expression.range);
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/max-age.ts
var max_age = __webpack_require__(14445);
;// CONCATENATED MODULE: ./src/project/image-options.ts





/** Evaluates an image's options, apart from `vars`. `folder` is absolute. Returns undefined if one of them is wrong. */
function readImageOptions({ attributes, range }, scope, folder, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const rangeOf = (option) => attributes.get(option)?.expression.range ?? range;
    const refuse = (option, detail) => diagnostics.error('invalid-option', `Invalid "${option}"`, detail, rangeOf(option));
    function read(option, type) {
        const errorsBeforeOption = diagnostics.errorCount;
        const value = (0,attribute_value/* attributeValue */.CW)(attributes.get(option), type, scope, diagnostics);
        if (!(0,values_value/* isWhollyKnown */.nH)(value) && diagnostics.errorCount === errorsBeforeOption) {
            refuseUnknown(option, rangeOf(option), diagnostics);
        }
        return value;
    }
    function list(option) {
        const value = read(option, (0,type/* listOf */.c3)(type/* STRING */.An));
        const items = value.kind === 'sequence' ? value.items : [];
        if (items.some((item) => item.kind === 'null' || (0,attribute_value/* textIn */.r7)(item) === ''))
            refuse(option, 'An entry is null or empty.');
        return items.flatMap((item) => (0,attribute_value/* textIn */.r7)(item) ?? []);
    }
    function maxAge() {
        const text = (0,attribute_value/* textIn */.r7)(read('max_age', type/* STRING */.An));
        if (text === undefined)
            return undefined;
        const milliseconds = (0,max_age/* parseAge */.F)(text);
        if (milliseconds === undefined)
            refuse('max_age', `"${text}" is no duration. ${max_age/* AGE_ADVICE */.Z}`);
        return milliseconds;
    }
    const template = read('template', type/* STRING */.An);
    if (attributes.has('template') && (template.kind === 'null' || (0,attribute_value/* textIn */.r7)(template) === '')) {
        refuse('template', "It is null or empty. Name a template's file or folder.");
    }
    const options = {
        template: external_node_path_default().resolve(folder, (0,attribute_value/* textIn */.r7)(template) ?? ''),
        varFiles: list('var_files').map((file) => external_node_path_default().resolve(folder, file)),
        workingDirectory: external_node_path_default().resolve(folder, (0,attribute_value/* textIn */.r7)(read('working_directory', type/* STRING */.An)) ?? ''),
        watch: list('watch'),
        only: list('only'),
        except: list('except'),
        ignoreVars: list('ignore_vars'),
        maxAgeMilliseconds: maxAge(),
        rangeOf,
    };
    return attributes.has('template') && diagnostics.errorCount === errorsBefore ? options : undefined;
}
function refuseUnknown(option, range, diagnostics) {
    const detail = `"${option}" must be known before anything is built, so it cannot use an image's result or a variable that has no value. Only "vars" can use the result of an image.`;
    diagnostics.error('unknown-too-early', `Unknown value for "${option}"`, detail, range);
}

// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
;// CONCATENATED MODULE: ./src/project/instances.ts






/** Keys become part of names, which must be fit for `-only` patterns and must not hold the "/" of a build's name. */
const KEY = /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u;
async function expandBlock(block, scope, diagnostics) {
    const expression = block.attributes.get('for_each')?.expression;
    if (expression === undefined) {
        return { isRepeated: false, instances: new Map([['', { name: block.name, block, key: '', own: {} }]]) };
    }
    const collection = await (0,attribute_value/* settled */.gu)(diagnostics, (own) => (0,evaluate/* evaluate */._)(expression, scope, own));
    const elements = elementsOf(collection, expression, diagnostics);
    const instances = elements?.map(([key, value]) => {
        const each = (0,values_value/* objectValue */.ZH)([
            ['key', (0,values_value/* stringValue */.r$)(key)],
            ['value', value],
        ]);
        return [key, { name: `${block.name}-${key}`, block, key, own: { each } }];
    });
    return { isRepeated: true, instances: instances && new Map(instances) };
}
/** Returns undefined after an error. */
function elementsOf(collection, { range }, diagnostics) {
    const items = collection.kind === 'sequence' ? collection.items : [];
    if ([collection, ...items].some(({ kind }) => kind === 'unknown')) {
        refuseUnknown('for_each', range, diagnostics);
        return undefined;
    }
    const elements = items.map((item) => [item.kind === 'string' ? item.value : '', item]);
    if (collection.kind === 'mapping')
        elements.push(...collection.entries);
    const problem = typeProblem(collection, items) ?? keyProblem(elements.map(([key]) => key));
    if (problem === undefined)
        return elements;
    diagnostics.error('invalid-option', 'Invalid "for_each"', problem, range);
    return undefined;
}
function typeProblem(collection, items) {
    const described = (value) => (value.kind === 'null' ? 'null' : (0,describe/* describeTypeWithArticle */.e)(value.type));
    if (collection.kind !== 'sequence' && collection.kind !== 'mapping') {
        return `It takes a list of strings or a map, not ${described(collection)}.`;
    }
    if ([collection, ...items].some(({ sensitive }) => sensitive)) {
        return 'Its keys become the names of images, so they cannot be sensitive. Use a map, with the secrets as its values.';
    }
    const other = items.find(({ kind }) => kind !== 'string');
    return other && `Its list must hold strings, and holds ${described(other)}. For other values, use a map.`;
}
function keyProblem(keys) {
    const seen = new Set();
    for (const key of keys) {
        if (!KEY.test(key)) {
            return `The key ${JSON.stringify(key)} cannot be part of an image's name, which takes letters, digits, "_", ".", "+" and "-". Use a map, with a plain key for this value.`;
        }
        if (seen.has(key))
            return `It has "${key}" twice, which would give two images one name.`;
        seen.add(key);
    }
    return undefined;
}
/** Leaves out, with an error, each image whose name an earlier one has, such as `web-a` beside `web` with the key `a`. */
function withDistinctNames(instances, diagnostics) {
    const byName = new Map();
    for (const instance of instances) {
        const earlier = byName.get(instance.name);
        if (earlier === undefined) {
            byName.set(instance.name, instance);
            continue;
        }
        const detail = `This block and the one on ${(0,source_file/* describePlace */.df)(earlier.block.range)} both make an image called "${instance.name}". Rename a block or a key.`;
        diagnostics.error('duplicate-definition', 'Duplicate image', detail, instance.block.range);
    }
    return [...byName.values()];
}

// EXTERNAL MODULE: ./src/template/interpolation/interpolator.ts + 1 modules
var interpolation_interpolator = __webpack_require__(82036);
;// CONCATENATED MODULE: ./src/project/locals.ts







/**
 * The locals of a project file. Most are evaluated once, so that all images see the same `uuidv4()`. One that uses an
 * image is unknown at first, and is evaluated again for each image that uses it.
 */
class ProjectLocals {
    values;
    /** Has `var` and `local`, and an `image` that is unknown. */
    scope;
    #declared;
    #context;
    /** The locals that use an image, directly or through another local. */
    #late = new Set();
    constructor(declared, evaluated, context) {
        this.values = evaluated.locals;
        this.scope = evaluated.scope;
        this.#declared = declared;
        this.#context = context;
        const { order } = (0,dependency_order/* dependencyOrder */.g)(declared.values(), ({ expression }) => this.#usedBy(expression));
        for (const local of order) {
            const usesImage = (0,syntax_static/* references */.Ft)(local.expression).some(({ root }) => root === 'image');
            if (usesImage || this.#usedBy(local.expression).some((other) => this.#late.has(other)))
                this.#late.add(local);
        }
    }
    static async evaluate(declared, withInputs, context) {
        const scope = (0,dynamic_blocks/* withVariables */.sO)(withInputs, { image: (0,values_value/* unknownValue */.Uo)() });
        return new ProjectLocals(declared, await evaluateLocals(declared, scope, context), context);
    }
    /** The locals through which an expression uses images. */
    leadingToImages(expression) {
        const lateIn = (user) => this.#usedBy(user).filter((each) => this.#late.has(each));
        return (0,dependency_order/* dependencyOrder */.g)(lateIn(expression), (local) => lateIn(local.expression)).order;
    }
    /** Evaluates some locals again in a scope that has images. The other locals keep their values. */
    async evaluateAgain(locals, scope, diagnostics) {
        if (locals.length === 0)
            return scope;
        const declared = new Map();
        for (const { name, range, value } of this.values) {
            declared.set(name, { name, range, sensitive: false, expression: { kind: 'literal', value, range } });
        }
        for (const local of locals)
            declared.set(local.name, local);
        const evaluated = await evaluateLocals(declared, scope, { ...this.#context, diagnostics });
        return evaluated.scope;
    }
    #usedBy(expression) {
        return (0,syntax_static/* references */.Ft)(expression)
            .filter(({ root }) => root === 'local')
            .flatMap(({ path: [name] }) => name === undefined ? [...this.#declared.values()] : (this.#declared.get(name) ?? []));
    }
}
function evaluateLocals(locals, scope, context) {
    const interpolator = (0,interpolation_interpolator/* createInterpolator */.k)({ ...context, templateDir: (0,sdk_host/* hostPath */.y)(context.host, '.') });
    return (0,value_graph/* evaluateValueGraph */.x)({ locals, datasources: new Map() }, { scope, interpolator }, context);
}

;// CONCATENATED MODULE: ./src/project/evaluate.ts














/** Works out which images a project has, and which of them need which. It reads no template. */
async function evaluateProject(parsed, context) {
    const { declarations, assignments, folder } = parsed;
    const { diagnostics, secrets, host } = context;
    const root = (0,evaluate_template/* rootScope */.Pu)(folder, context);
    const inVariables = new diagnostic/* Diagnostics */.r();
    const { variables } = await (0,hcl2_variables/* resolveVariables */.C)(declarations.variables, assignments, root.functions, {
        ...context,
        diagnostics: inVariables,
    });
    diagnostics.addAll(inVariables.all.map(withProjectAdvice));
    const withInputs = (0,evaluate_template/* withInputVariables */.cT)(root, variables, context);
    const locals = await ProjectLocals.evaluate(declarations.locals, withInputs, context);
    const problems = new diagnostic/* Diagnostics */.r();
    const families = new Map();
    for (const block of parsed.blocks)
        families.set(block.name, await expandBlock(block, locals.scope, problems));
    const images = [];
    for (const instance of withDistinctNames([...families.values()].flatMap(instancesOf), problems)) {
        const { name, block } = instance;
        const scope = (0,dynamic_blocks/* withVariables */.sO)(locals.scope, instance.own);
        const inputs = await (0,not_ready/* whenReady */.U)(() => new ImageInputs(instance, { locals, families, secrets }));
        images.push({
            name,
            blockName: block.name,
            range: block.range,
            options: await (0,attribute_value/* settled */.gu)(problems, (own) => readImageOptions(block, scope, (0,sdk_host/* hostPath */.y)(host, folder), own)),
            needs: inputs.needs(),
            variables: (resultOf, own) => inputs.variables(resultOf, own),
        });
    }
    // A value is also unknown after an error in it. That error has been reported, so no second one is added.
    const causes = problems.all.filter(({ code }) => code !== 'unknown-too-early');
    const hasCause = diagnostics.hasErrors || causes.some(({ severity }) => severity === 'error');
    diagnostics.addAll(hasCause ? causes : problems.all);
    return {
        variables,
        locals: locals.values,
        evaluateText: (0,evaluate_template/* textEvaluator */.Rh)(locals.scope),
        images: inBuildOrder(images, diagnostics),
    };
}
/** A name that the project file lacks is most likely a variable of one of its templates. */
function withProjectAdvice(problem) {
    if (problem.code !== 'undeclared-variable')
        return problem;
    const advice = 'The run sets only the variables of the project file, which passes them on in "vars".';
    return { ...problem, detail: `${problem.detail} ${advice}` };
}
function inBuildOrder(images, diagnostics) {
    const byName = new Map(images.map((image) => [image.name, image]));
    const { order, cycles } = (0,dependency_order/* dependencyOrder */.g)(images, ({ needs }) => needs.flatMap(({ name }) => byName.get(name) ?? []));
    const reported = new Set();
    for (const cycle of cycles) {
        const names = cycle.map(({ name }) => name);
        const subject = cycle[0]?.needs.find(({ name }) => name === (names[1] ?? names[0]))?.range;
        // Under `for_each`, one mistake makes a cycle for every key.
        const blocks = [...new Set(cycle.map(({ blockName }) => blockName))].sort().join(' ');
        if (!reported.has(blocks))
            (0,value_graph/* reportCycle */.p)(names, subject, diagnostics);
        reported.add(blocks);
    }
    return order;
}


/***/ })

};
;