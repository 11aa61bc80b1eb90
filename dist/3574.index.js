"use strict";
exports.id = 3574;
exports.ids = [3574];
exports.modules = {

/***/ 73574:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   artificePostProcessor: () => (/* binding */ artificePostProcessor)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82520);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5277);
/* harmony import */ var _sdk_path_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28118);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);





const BUILDER_ID = 'packer.post-processor.artifice';
const artificePostProcessor = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_2__/* .definePostProcessor */ .CE)({
    summary: 'Hands files of your choice, such as ones downloaded from the guest, to the rest of its chain in place of the ' +
        'artifact it was given. That artifact is kept unless `keep_input_artifact` is `false`.',
    schema: {
        files: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({
            required: true,
            doc: 'Paths, or patterns with `*`, `?` and `[a-z]`. One that matches nothing is reported and left out.',
        }),
    },
    checks: [
        ({ files }, { error }) => {
            for (const [index, pattern] of files.entries()) {
                try {
                    (0,_sdk_path_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .checkPathPattern */ .O)(pattern);
                }
                catch (thrown) {
                    if (!(thrown instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
                        throw thrown;
                    error(['files', index], thrown.message);
                }
            }
        },
    ],
    inputs: async ({ files }, { host }) => ({
        files: (await Promise.all(files.map((pattern) => (0,_sdk_path_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .expandPathPattern */ .K)(host, pattern)))).flat(),
    }),
    yields: () => BUILDER_ID,
    async run(config, { host, ui }) {
        const matches = new Set();
        for (const pattern of config.files) {
            const found = await (0,_sdk_path_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .expandPathPattern */ .K)(host, pattern);
            if (found.length === 0)
                ui.error(`No file matches "${pattern}".`);
            for (const file of found)
                matches.add(file);
        }
        const files = [...matches];
        const description = `Created artifact from files: ${files.join(', ')}`;
        ui.say(`Passing on: ${files.join(', ') || 'no files'}`);
        return { artifact: (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_1__/* .fileArtifact */ .B)(host, { builderId: BUILDER_ID, id: '', description, files }), input: 'keep' };
    },
});


/***/ }),

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    return { regions: Object.fromEntries(pairs.map(([, region = '', image = '']) => [region, image])) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
}


/***/ }),

/***/ 5277:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ definePostProcessor),
/* harmony export */   MA: () => (/* binding */ defineProvisioner),
/* harmony export */   r5: () => (/* binding */ defineBuilder),
/* harmony export */   v8: () => (/* binding */ defineDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _schema_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76309);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70490);
/* harmony import */ var _schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79172);




function defineBuilder(definition) {
    return defineComponent(definition, (config) => ({
        generatedNames: definition.generatedNames ?? [],
        yields: (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, context),
    }));
}
function defineProvisioner(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function definePostProcessor(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        refusal: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.refusal?.(config, input)),
        yields: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config, input)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function defineDatasource(definition) {
    return defineComponent(definition, (config) => ({
        placeholder: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(definition.output),
        read: (context) => definition.read(config, context),
    }));
}
function defineComponent({ summary, schema, checks = [], functions }, bind) {
    return {
        reference: { summary, schema },
        async configure(settings, context) {
            const errorsBefore = context.diagnostics.errorCount;
            const config = (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSettings */ .o)(schema, settings, { ...context, functions });
            await (0,_schema_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .runChecks */ .J)(checks, config, settings, context);
            return context.diagnostics.errorCount > errorsBefore ? undefined : bind(config, context);
        },
    };
}
function inputsOf({ inputs }, config) {
    return async (context) => (await inputs?.(config, context)) ?? {};
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
}


/***/ }),

/***/ 28118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ expandPathPattern),
/* harmony export */   O: () => (/* binding */ checkPathPattern)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49053);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);






const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;
const TOKEN = /\\(?<escaped>.)|\[(?<negated>\^?)(?<members>(?:\\.|[^\\\]])+)\]|(?<single>.)/gsu;
/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
async function expandPathPattern(host, pattern) {
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(pattern);
    const names = pattern.slice(root.length).split(SEPARATOR);
    const exists = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat((0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).then(Boolean, () => false);
    if (!names.some((name) => WILDCARD.test(name)))
        return pattern !== '' && (await exists(pattern)) ? [pattern] : [];
    let found = [root];
    for (const name of names) {
        const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
        const next = [];
        for (const folder of found) {
            const children = matcher ? await namesMatching((0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, folder), matcher) : [name];
            next.push(children.map((child) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, child)));
        }
        found = next.flat();
    }
    const present = await Promise.all(found.map(exists));
    return found.filter((_, index) => present[index]);
}
/** Throws the `Failure` that expanding a malformed pattern would. */
function checkPathPattern(pattern) {
    for (const name of pattern.split(SEPARATOR))
        compileName(name, pattern);
}
async function namesMatching(folder, matcher) {
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch(() => []);
    return names.filter((name) => matcher.test(name)).sort(_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt);
}
function compileName(name, pattern) {
    const malformed = (reason) => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${pattern}" is not a valid pattern: ${reason}.`);
    const parts = [...name.replace(/(?<!\\)\*+/g, '*').matchAll(TOKEN)].map(({ groups = {} }) => {
        const { escaped, negated, members, single = '' } = groups;
        if (members !== undefined)
            return `[${negated}${members.replace(/\\.|[^-]/gsu, _hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__/* .patternLiteral */ .W)}]`;
        if (single === '[')
            throw malformed('a "[" needs one or more characters and a "]"');
        if (single === '\\')
            throw malformed('it ends in a backslash');
        return single === '*' ? '.*' : single === '?' ? '.' : (0,_hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__/* .patternLiteral */ .W)(escaped ?? single);
    });
    try {
        return new RegExp(`^${parts.join('')}$`, 'su');
    }
    catch {
        throw malformed('a range runs backwards');
    }
}


/***/ })

};
;