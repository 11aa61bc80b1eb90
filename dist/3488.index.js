"use strict";
exports.id = 3488;
exports.ids = [3488];
exports.modules = {

/***/ 53488:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compressPostProcessor: () => (/* binding */ compressPostProcessor)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/output-file.ts
var output_file = __webpack_require__(45954);
// EXTERNAL MODULE: ./src/sdk/process/find-program.ts
var find_program = __webpack_require__(46446);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/archives/member.ts
var archives_member = __webpack_require__(63458);
// EXTERNAL MODULE: ./src/components/archives/write-archive.ts + 2 modules
var write_archive = __webpack_require__(95879);
;// CONCATENATED MODULE: ./src/components/post-processors/compress/format.ts
const COMPRESSIONS = new Map([
    ['gz', 'gzip'],
    ['bgzf', 'bgzf'],
    ['lz4', 'lz4'],
    ['xz', 'xz'],
    ['bzip2', 'bzip2'],
    ['bz2', 'bzip2'],
]);
/** The last two extensions decide, with `format` read as further ones. Undefined when the last one says nothing. */
function namedFormat({ name, format, archive, algorithm }) {
    const [last = '', beforeLast] = [...`${name}.${format ?? ''}`.matchAll(/\.([a-z0-9]+)/g)]
        .map(([, extension]) => extension)
        .reverse();
    if (last === 'tar' || last === 'zip') {
        return { container: last, compression: algorithm === 'pgzip' ? 'gzip' : algorithm };
    }
    const compression = COMPRESSIONS.get(last);
    return compression && { container: beforeLast === 'tar' ? 'tar' : archive, compression };
}
function chooseFormat(options) {
    return namedFormat(options) ?? { container: 'tar', compression: 'gzip' };
}

;// CONCATENATED MODULE: ./src/components/post-processors/compress/post-processor.ts












const BUILDER_ID = 'packer.post-processor.compress';
const schema = {
    output: field/* field */.Z.template({
        default: 'packer_{{.BuildName}}_{{.BuilderType}}',
        doc: 'The file to write. Its ending chooses the format: `.zip`, `.tar`, or one of `.gz`, `.bgzf`, `.lz4`, `.xz` ' +
            'and `.bzip2` (or `.bz2`), alone for a single file or after `.tar`. Any other ending gives a gzipped tar.',
    }),
    format: field/* field */.Z.string({ doc: 'Read as a further ending of `output`, such as `tar.xz`. It does not change the name.' }),
    compression_level: field/* field */.Z.integer({
        doc: "From 1, the fastest, to 9, the smallest; more counts as 9. Unless set, or at 0 or -1, the format's default.",
    }),
    archive: field/* field */.Z.choice(['tar', 'zip'], { doc: 'The archive to put inside an ending that names only a compression.' }),
    algorithm: field/* field */.Z.choice(['pgzip', 'bgzf', 'lz4', 'xz', 'bzip2'], {
        doc: 'The compression to put around an ending that names only an archive.',
    }),
};
const compressPostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
    summary: "Packs the artifact's files into one file, and removes them unless `keep_input_artifact` is set. A tar holds " +
        'them by name and a zip by path. `xz`, `bzip2` and `lz4` need the program of that name.',
    schema,
    checks: [
        ({ compression_level = 0 }, { error }) => {
            if (compression_level < -1)
                error('compression_level', 'Use a level from 1 to 9, or leave it out.');
        },
        (config, { warn }) => {
            if (config.format === undefined || namedFormat(formatOptions(config)) !== undefined)
                return;
            warn('format', `"${config.format}" names no format, so a gzipped tar is written. Try "zip" or "tar.xz".`);
        },
        (config, { error, host }) => {
            const { compression } = chooseFormat(formatOptions(config));
            if (!(0,write_archive/* needsProgram */.a)(compression) || (0,find_program/* findProgram */.K)(compression, host) !== undefined)
                return;
            error('output', `This format needs the program "${compression}", which is not on PATH. Install it, or use gzip.`);
        },
    ],
    yields: () => BUILDER_ID,
    async run(config, context) {
        const { build, host, signal, ui } = context;
        const target = config.output.render({ BuildName: build.name, BuilderType: build.builderType });
        const format = chooseFormat(formatOptions(config));
        const { compression_level = 0 } = config;
        const level = compression_level > 0 ? Math.min(compression_level, 9) : undefined;
        const members = await membersOf(format, context);
        const overlaps = await isPartOfInput(target, context);
        ui.say(`Writing ${target} (${[format.container, format.compression].filter(Boolean).join(', ')})`);
        await (0,output_file/* writeOutputFile */.B)(target, context, (sink) => (0,write_archive/* writeArchive */._)(members, sink, { ...format, level, host, signal }));
        const facts = { builderId: BUILDER_ID, id: '', description: `compressed artifacts in: ${target}`, files: [target] };
        // Removing such an input would remove the archive with it.
        return { artifact: (0,artifact/* fileArtifact */.B)(host, facts), input: overlaps ? 'always-keep' : 'discard' };
    },
});
function formatOptions({ output, format, archive, algorithm }) {
    return { name: output.source, format, archive, algorithm };
}
async function membersOf({ container }, context) {
    const { artifact, host, ui } = context;
    if (artifact.files.length === 0)
        ui.error('The artifact has no files, so the archive will be empty.');
    const members = new Map();
    for (const file of new Set(artifact.files)) {
        const name = container === 'zip' ? pathInZip(file) : external_node_path_default().basename((0,sdk_host/* hostPath */.y)(host, file));
        for (const member of await (0,archives_member/* fileMembers */.g)(host, file, name)) {
            if (members.has(member.name)) {
                throw new failure/* Failure */.HR(`Two files would be "${member.name}" in the archive. Rename one, or use a zip.`);
            }
            members.set(member.name, member);
        }
    }
    return [...members.values()];
}
/** A zip may name nothing outside the folder that it is unpacked in. */
function pathInZip(file) {
    const parts = external_node_path_default().normalize(file).slice(external_node_path_default().parse(file).root.length).split((external_node_path_default()).sep);
    return parts.filter((part) => !['', '.', '..'].includes(part)).join('/');
}
async function isPartOfInput(target, { artifact, host }) {
    const resolve = (file) => promises_default().realpath((0,sdk_host/* hostPath */.y)(host, file)).catch(() => (0,sdk_host/* hostPath */.y)(host, file));
    const output = `${await resolve(target)}${(external_node_path_default()).sep}`;
    const inputs = await Promise.all(artifact.files.map(resolve));
    return inputs.some((input) => output.startsWith(`${input}${(external_node_path_default()).sep}`));
}


/***/ }),

/***/ 46446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
        .find(isExecutableFile);
}
function isExecutableFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}


/***/ })

};
;