export const id = 7615;
export const ids = [7615];
export const modules = {

/***/ 97615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  artificePostProcessor: () => (/* binding */ artificePostProcessor)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/sdk/path-pattern.ts





const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;
const TOKEN = /\\(?<escaped>.)|\[(?<negated>\^?)(?<members>(?:\\.|[^\\\]])+)\]|(?<single>.)/gsu;
/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
async function expandPathPattern(host, pattern) {
    const { root } = external_node_path_default().parse(pattern);
    const names = pattern.slice(root.length).split(SEPARATOR);
    const exists = (file) => promises_default().lstat((0,sdk_host/* hostPath */.y)(host, file)).then(Boolean, () => false);
    if (!names.some((name) => WILDCARD.test(name)))
        return pattern !== '' && (await exists(pattern)) ? [pattern] : [];
    let found = [root];
    for (const name of names) {
        const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
        const next = [];
        for (const folder of found) {
            const children = matcher ? await namesMatching((0,sdk_host/* hostPath */.y)(host, folder), matcher) : [name];
            next.push(children.map((child) => external_node_path_default().join(folder, child)));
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
    const names = await promises_default().readdir(folder).catch(() => []);
    return names.filter((name) => matcher.test(name)).sort(value/* compareStrings */.Kt);
}
function compileName(name, pattern) {
    const malformed = (reason) => new failure/* Failure */.HR(`"${pattern}" is not a valid pattern: ${reason}.`);
    const parts = [...name.replace(/(?<!\\)\*+/g, '*').matchAll(TOKEN)].map(({ groups = {} }) => {
        const { escaped, negated, members, single = '' } = groups;
        if (members !== undefined)
            return `[${negated}${members.replace(/\\.|[^-]/gsu, literal)}]`;
        if (single === '[')
            throw malformed('a "[" needs one or more characters and a "]"');
        if (single === '\\')
            throw malformed('it ends in a backslash');
        return single === '*' ? '.*' : single === '?' ? '.' : literal(escaped ?? single);
    });
    try {
        return new RegExp(`^${parts.join('')}$`, 'su');
    }
    catch {
        throw malformed('a range runs backwards');
    }
}
function literal(character) {
    return `\\u{${character
        .replace(/^\\(?=.)/s, '')
        .codePointAt(0)
        ?.toString(16)}}`;
}

// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/post-processors/artifice.ts





const BUILDER_ID = 'packer.post-processor.artifice';
const artificePostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Hands files of your choice, such as ones downloaded from the guest, to the rest of its chain in place of the ' +
        'artifact it was given. That artifact is kept unless `keep_input_artifact` is `false`.',
    schema: {
        files: field/* field */.Z.strings({
            required: true,
            doc: 'Paths, or patterns with `*`, `?` and `[a-z]`. One that matches nothing is reported and left out.',
        }),
    },
    checks: [
        ({ files }, { error }) => {
            for (const [index, pattern] of files.entries()) {
                try {
                    checkPathPattern(pattern);
                }
                catch (thrown) {
                    if (!(thrown instanceof failure/* Failure */.HR))
                        throw thrown;
                    error(['files', index], thrown.message);
                }
            }
        },
    ],
    yields: () => BUILDER_ID,
    async run(config, { host, ui }) {
        const matches = new Set();
        for (const pattern of config.files) {
            const found = await expandPathPattern(host, pattern);
            if (found.length === 0)
                ui.error(`No file matches "${pattern}".`);
            for (const file of found)
                matches.add(file);
        }
        const files = [...matches];
        const description = `Created artifact from files: ${files.join(', ')}`;
        ui.say(`Passing on: ${files.join(', ') || 'no files'}`);
        return { artifact: (0,artifact/* fileArtifact */.B)(host, { builderId: BUILDER_ID, id: '', description, files }), input: 'keep' };
    },
});


/***/ }),

/***/ 82520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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


/***/ })

};
