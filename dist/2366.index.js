"use strict";
exports.id = 2366;
exports.ids = [2366,6580];
exports.modules = {

/***/ 76591:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ guestPathProblem),
/* harmony export */   Gh: () => (/* binding */ splitGuestPath),
/* harmony export */   Tq: () => (/* binding */ guestWord),
/* harmony export */   WW: () => (/* binding */ needsGuestShell),
/* harmony export */   m: () => (/* binding */ expandOnGuest),
/* harmony export */   nb: () => (/* binding */ unquotedGuestPath),
/* harmony export */   vY: () => (/* binding */ hasPattern)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);
/* harmony import */ var _path_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7066);




const PLAIN = /^[\w@%+=:,./-]*$/;
const SPECIAL = /[^\w@%+=:,./\u0080-\uffff-]/g;
/** Sets each expanded path apart from whatever the guest's log-in scripts print. */
const MARKER = ':packwright-path:';
/** A path as one word of a command line, for whichever shell the guest has. Quotes, `~` and variables keep their meaning. */
function guestWord(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return PLAIN.test(windows) ? windows : `"${windows}"`;
    const word = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).map(shellText).join('');
    return word.startsWith('-') ? `./${word}` : word;
}
/** The path without its quotes and backslashes. Variables and patterns stay as they were written. */
function unquotedGuestPath(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return windows;
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options)
        .map(({ text }) => text)
        .join('');
}
/** Whether only a POSIX guest's shell can tell what the path means, because of a variable, a `~` or a pattern. */
function needsGuestShell(path, options = {}) {
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) === undefined && (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).some(({ kind }) => kind !== 'literal');
}
/** Whether the path has a `*`, `?` or `[a-z]` outside quotes. With `braces`, `{a,b}` counts too. */
function hasPattern(path, { braces }) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return /[*?[]/.test(windows);
    const parts = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, { patterns: true });
    return parts.some(({ kind, text }) => kind === 'pattern' && (braces || !text.startsWith('{')));
}
/** Why a template may not use this path, in whole sentences. Undefined if it may. */
function guestPathProblem(path) {
    try {
        guestWord(path);
        return undefined;
    }
    catch (error) {
        if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P)
            return error.message;
        throw error;
    }
}
/** Asks a POSIX guest's shell what a path stands for. A pattern gives each match, or itself if nothing matches. */
async function expandOnGuest(path, options, run) {
    const chunks = [];
    const stdout = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Writable({
        write(chunk, _encoding, done) {
            chunks.push(chunk);
            done();
        },
    });
    const command = `printf '${MARKER}%s' ${guestWord(path, options)} ''`;
    const status = await run(command, { stdout, signal: options.signal, isBrief: true });
    const [first, ...others] = Buffer.concat(chunks).toString().split(MARKER).slice(1, -1);
    if (first)
        return [first, ...others];
    const problem = `The guest's shell cannot expand the path ${JSON.stringify(path)}. Check that its variables are set.`;
    // A plugin's communicator gives a status outside this range when its connection drops, which is worth another try.
    throw status >= 0 && status <= 255 ? new _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P(problem) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem);
}
/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
function splitGuestPath(path) {
    const isWindows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) !== undefined;
    const cut = Math.max(path.lastIndexOf('/'), isWindows ? path.lastIndexOf('\\') : -1) + 1;
    return { folder: path.slice(0, cut), name: path.slice(cut) };
}
function shellText({ kind, text }) {
    if (kind === 'literal')
        return text.replace(SPECIAL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
    // The quotes keep a variable whose value has spaces in one word.
    return text.startsWith('$') ? `"${text}"` : text;
}


/***/ }),

/***/ 7066:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ parseGuestPath),
/* harmony export */   IB: () => (/* binding */ splitPathList),
/* harmony export */   ff: () => (/* binding */ asWindowsPath)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);

const SINGLE_QUOTED = `'[^']*'`;
const DOUBLE_QUOTED = String.raw `"(?:[^"\\]|\\[^])*"`;
/** A backslash before a letter or a digit stays, because it is a Windows separator or part of a name such as `a\x2db`. */
const ESCAPED = String.raw `\\[^\w\u0080-\uffff]`;
/** Other forms of `${…}` stay literal, since some shells evaluate code in them. */
const VARIABLE = String.raw `\$\w+|\$\{\w+(?:(?::?[-+=?]|##?|%%?)(?:[\w/.,:@%+=*? -]|\$\w+|\$\{\w+\})*)?\}`;
const HOME = String.raw `^~[\w.-]*(?=/|$)`;
const SUBSTITUTION = /^(?:\$\(|`)$/;
const WILDCARD = String.raw `[*?]|\[[!^]?(?:[\w.,+@-]|\[:\w+:\])+\]`;
const ALTERNATIVES = String.raw `\{[\w./*?@+-]*(?:,[\w./*?@+-]*)+\}|\{\w+\.\.\w+\}`;
const UNQUOTED_TOKEN = new RegExp(`(?<quoted>${SINGLE_QUOTED}|${DOUBLE_QUOTED})|(?<escaped>${ESCAPED})|(?<expansion>${HOME}|${VARIABLE})|` +
    String.raw `(?<pattern>${WILDCARD}|${ALTERNATIVES})|\$\(|[^]`, 'g');
const DOUBLE_QUOTED_TOKEN = new RegExp(String.raw `(?<escaped>\\[$\x60"\\])|(?<expansion>${VARIABLE})|\$\(|[^]`, 'g');
const WHOLLY_QUOTED = new RegExp(`^(?:${SINGLE_QUOTED}|${DOUBLE_QUOTED})$`);
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\|\$env:\w|%\w+%)/i;
/**
 * Reads a path as one word of a shell. Unlike in a shell, a space, a `;` or a quote without a partner is an ordinary
 * character. Throws a `Refusal` for command substitution.
 */
function parseGuestPath(path, { patterns = false, literalName = false } = {}) {
    const nameStart = literalName ? literalNameStart(path) : path.length;
    const parts = partsOf(path.slice(0, nameStart), UNQUOTED_TOKEN, path);
    if (nameStart < path.length)
        parts.push({ kind: 'literal', text: path.slice(nameStart) });
    return parts.map((part) => (part.kind === 'pattern' && !patterns ? { ...part, kind: 'literal' } : part));
}
/** Splits `/a/*.log /b/*.txt` into its paths. Only a space that is outside quotes and comes before `/` or `~/` splits. */
function splitPathList(list) {
    const paths = [];
    let start = 0;
    for (const { 0: token, index } of list.matchAll(UNQUOTED_TOKEN)) {
        if (token !== ' ' || !/^~?\//.test(list.slice(index + 1)))
            continue;
        paths.push(list.slice(start, index).trimEnd());
        start = index + 1;
    }
    return [...paths, list.slice(start)].filter((path) => path !== '');
}
/** The path with forward slashes and without quotes if it is a Windows path, and else undefined. */
function asWindowsPath(path) {
    const unquoted = path.replace(/^'([^']*)'/, '$1').replaceAll('"', '');
    if (!WINDOWS_PATH.test(unquoted))
        return undefined;
    // PowerShell runs `$(…)` even between the double quotes that such a path is sent in.
    if (/\$\(|`/.test(unquoted))
        throw substitutionRefused(path);
    return unquoted.replaceAll('\\', '/');
}
/** Where the part of an upload's destination starts that no shell reads. It is the path's length if there is none. */
function literalNameStart(path) {
    const start = path.lastIndexOf('/') + 1;
    if (start === 0)
        return /^[~$'"]/.test(path) ? path.length : 0;
    if (WHOLLY_QUOTED.test(path.slice(start)))
        return path.length;
    const last = [...path.matchAll(UNQUOTED_TOKEN)].at(-1);
    const endsInTokenFromFolder = last !== undefined && last.index < start;
    return endsInTokenFromFolder ? path.length : start;
}
function partsOf(text, tokens, wholePath) {
    return [...text.matchAll(tokens)].flatMap(({ 0: token, groups = {} }) => {
        if (SUBSTITUTION.test(token))
            throw substitutionRefused(wholePath);
        if (groups.quoted?.startsWith('"'))
            return partsOf(token.slice(1, -1), DOUBLE_QUOTED_TOKEN, wholePath);
        if (groups.quoted)
            return [{ kind: 'literal', text: token.slice(1, -1) }];
        if (groups.escaped)
            return [{ kind: 'literal', text: token.slice(1) }];
        if (groups.expansion)
            return [{ kind: 'expansion', text: token }];
        return [{ kind: groups.pattern ? 'pattern' : 'literal', text: token }];
    });
}
function substitutionRefused(path) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`The path ${JSON.stringify(path)} holds a command substitution, and a path must never run a command. ` +
        'Run the command in a shell provisioner, or put the path in single quotes if the characters belong to a name.');
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure that waiting will not cure. Retry loops pass it on at once. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const PERMANENT_PROBLEM = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** Turns the guest's error about a file into a failure. A wrong path is not retried, but a busy file or a read-only disk is. */
function transferFailure(message) {
    return PERMANENT_PROBLEM.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

/***/ 72366:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fileProvisioner: () => (/* binding */ fileProvisioner)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76591);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17223);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2327);
/* harmony import */ var _system_fs_output_folder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12365);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70550);
/* harmony import */ var _shared_host_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92251);
/* harmony import */ var _shared_inputs_found_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89648);











const schema = {
    source: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.string({
        doc: 'A file or folder. To upload, `folder` copies the folder itself and `folder/` its content. ' +
            'To download, a folder ends in `/`, and over SSH `*`, `?` and `[a-z]` match several names.',
    }),
    sources: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.strings({ doc: 'Several sources, copied in order before `source`.' }),
    content: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.string({ doc: 'Text to upload in place of a source. Only its owner can read the file.' }),
    destination: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.string({
        required: true,
        doc: 'Where the copy goes. If it ends in `/` it is a folder, and files keep their names. Over SSH, quotes, variables ' +
            "and `~` in a path on the guest work as in its shell, except in an uploaded file's own name. Command substitution is refused.",
    }),
    direction: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.choice(['upload', 'download'], {
        default: 'upload',
        doc: 'Whether to copy to the guest or from it.',
    }),
    generated: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.bool({
        default: false,
        doc: 'The source is made during the build, so it need not exist beforehand.',
    }),
};
/** The name of a file made from `content`, when the destination gives it none. */
const CONTENT_NAME = 'content';
const checks = [
    ({ source, direction, generated }, { requirePath }) => {
        if (source !== undefined && direction === 'upload' && !generated)
            requirePath('source', source, 'any');
    },
    ({ sources, direction, generated }, { error, requirePath }) => {
        for (const [index, source] of sources.entries()) {
            if (source === '')
                error(['sources', index], 'A source cannot be empty.');
            else if (direction === 'upload' && !generated)
                requirePath(['sources', index], source, 'any');
        }
    },
    ({ destination, direction }, { error }) => {
        const problem = direction === 'upload' ? (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .guestPathProblem */ .B9)(destination) : undefined;
        if (problem !== undefined)
            error('destination', problem);
    },
    ({ source = '', direction }, { error }) => {
        const problem = direction === 'download' ? (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .guestPathProblem */ .B9)(source) : undefined;
        if (problem !== undefined)
            error('source', problem);
    },
    ({ sources, direction }, { error }) => {
        for (const [index, source] of sources.entries()) {
            const problem = direction === 'download' ? (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .guestPathProblem */ .B9)(source) : undefined;
            if (problem !== undefined)
                error(['sources', index], problem);
        }
    },
    (config, { error, warn }) => {
        const hasSources = sourcesOf(config).length > 0;
        if (config.content === undefined) {
            if (!hasSources)
                warn('source', 'There is nothing to copy: "source", "sources" and "content" are all empty.');
        }
        else if (hasSources)
            error('content', 'Set "content" or a source, not both.');
        else if (config.direction === 'download')
            error('content', 'A download needs a "source" on the guest.');
    },
    ({ content, destination }, { warn }) => {
        if (content !== undefined && (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .guestPathProblem */ .B9)(destination) === undefined && lastName(destination) === '') {
            warn('destination', `This is a folder, so the file will be named "${CONTENT_NAME}". Add a name of your own.`);
        }
    },
];
const fileProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_4__/* .defineProvisioner */ .MA)({
    summary: 'Copies files and folders to the machine being built, or from it, byte for byte.',
    schema,
    checks,
    inputs(config, { host }) {
        if (config.direction === 'download')
            return {};
        const found = new _shared_inputs_found_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .FoundInputs */ .Y(host);
        for (const source of [found.option(config, 'sources') ?? [], found.option(config, 'source') ?? []].flat()) {
            if (config.generated)
                found.addGenerated(source);
            else
                found.add(source);
        }
        return found.inputs;
    },
    resumption: ({ direction }) => (direction === 'upload' ? {} : { obstacle: 'downloads to the host' }),
    async run(config, context) {
        const { content, destination } = config;
        if (content !== undefined) {
            context.ui.say(`Uploading content => ${destination}`);
            const file = { content: Buffer.from(content), mode: 0o600 };
            await context.communicator.upload(guestTarget(destination, CONTENT_NAME), file, context.signal);
        }
        const copy = config.direction === 'upload' ? upload : download;
        for (const source of sourcesOf(config))
            await copy(source, destination, context);
    },
});
function sourcesOf({ source, sources }) {
    return source === undefined ? sources : [...sources, source];
}
/** Empty for a path that ends in a separator, inside or outside its quotes. */
function lastName(guestPath) {
    return (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .splitGuestPath */ .Gh)((0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .unquotedGuestPath */ .nb)(guestPath)).name;
}
function guestTarget(destination, name) {
    if (lastName(destination) !== '')
        return destination;
    // The name must follow a separator that is outside the quotes, or the guest's shell would read it too.
    return /[/\\]$/.test(destination) ? destination + name : `${destination}/${name}`;
}
function endsInSeparator(hostFile) {
    return hostFile.endsWith('/') || hostFile.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
}
async function upload(source, destination, context) {
    const { communicator, host, signal, ui } = context;
    ui.say(`Uploading ${source} => ${destination}`);
    const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, source);
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(absolute).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read "${source}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    if (!stats.isDirectory())
        return (0,_shared_host_file_js__WEBPACK_IMPORTED_MODULE_9__/* .uploadHostFile */ .Q)(source, guestTarget(destination, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(source)), context);
    const contentOnly = endsInSeparator(source) || ['.', '..'].includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(source));
    await communicator.uploadDirectory(destination, contentOnly ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(absolute, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) : absolute, { signal });
}
async function download(source, destination, context) {
    const { communicator, signal, ui } = context;
    const name = lastName(source);
    if (name !== '' && !(0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPattern */ .vY)(source, { braces: endsInSeparator(destination) })) {
        const target = endsInSeparator(destination) ? destination + name : destination;
        ui.say(`Downloading ${source} => ${target}`);
        await (0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_6__/* .writeOutputFile */ .BF)(target, { ...context, mode: 0o644 }, (sink) => communicator.download(source, sink, signal));
        return;
    }
    ui.say(`Downloading ${source} => ${destination}`);
    await (0,_system_fs_output_folder_js__WEBPACK_IMPORTED_MODULE_7__/* .writeOutputFolder */ .n)(destination, context, (draft) => communicator.downloadDirectory(source, draft, { signal }));
}


/***/ }),

/***/ 92251:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ uploadHostFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89791);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31428);








/** A smaller file is sent so quickly that it gets no progress bar. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;
/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
async function uploadHostFile(file, destination, context) {
    const { communicator, host, signal, ui } = context;
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch((error) => {
        throw new _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
    async function* counted() {
        for await (const chunk of (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputFile */ .j)(host, file)) {
            progress?.add(chunk.length);
            yield chunk;
        }
    }
    const content = node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(counted(), { objectMode: false });
    // A pipe has no size, and a file under /proc claims to be empty.
    const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
    try {
        const mode = (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__/* .portableMode */ .B)(stats.mode, false);
        await communicator.upload(destination, { content, name, mode, modified: stats.mtime, ...size }, signal);
    }
    finally {
        content.destroy();
        progress?.close();
    }
}


/***/ }),

/***/ 89648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* reexport safe */ _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__.U),
/* harmony export */   Y: () => (/* binding */ FoundInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79172);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62981);







/** Collects the files and the blind spots of one component. */
class FoundInputs {
    host;
    /** Each path as it was first given, by its absolute form. A fingerprint recognises the text of an option in it. */
    #files = new Map();
    #blindSpots = new Set();
    constructor(host) {
        this.host = host;
    }
    /** Adds a file or folder if it exists, and says whether it does. Devices and sockets have no content to add. */
    addIfPresent(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if ((stats?.isFile() || stats?.isDirectory()) && !this.#files.has(absolute))
            this.#files.set(absolute, file);
        return stats !== undefined;
    }
    /** Adds a file that the build will read. If it is absent now, something that we cannot see must make it. */
    add(file) {
        if (!this.addIfPresent(file))
            this.addBlindSpot(`"${this.nameOf(file)}" does not exist before the build`);
    }
    /** Adds a file that the template says is made during the build. What is there now may be left from an earlier one. */
    addGenerated(file) {
        this.addIfPresent(file);
        this.addBlindSpot(`"${this.nameOf(file)}" is made during the build`);
    }
    addBlindSpot(sentence) {
        this.#blindSpots.add(sentence);
    }
    /** Reads an option. One that depends on a `build.*` value is a blind spot, and the other options still count. */
    option(config, name) {
        const known = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__/* .ifKnown */ .HP)(() => ({ value: config[name] }));
        if (known === undefined)
            this.addBlindSpot(`"${name}" depends on a value that is known only during the build`);
        return known?.value;
    }
    /** The path from the working folder, with forward slashes, so that it is the same in every checkout. */
    nameOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const steps = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.host.cwd, absolute).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        const levelsUp = steps.filter((name) => name === '..').length;
        const commonParent = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.host.cwd, '../'.repeat(levelsUp));
        const isElsewhere = levelsUp > 0 && commonParent === node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(absolute).root;
        return isElsewhere ? absolute : steps.join('/') || '.';
    }
    /** The text of a file that may name further files. Undefined for a folder, or a file that is absent or huge. */
    textOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if (!stats?.isFile() || stats.size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SOURCE_BYTES */ .Tw)
            return undefined;
        return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute)).text;
    }
    get inputs() {
        return { files: [...this.#files.values()], blindSpots: [...this.#blindSpots] };
    }
}



/***/ }),

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 89791:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ portableMode)
/* harmony export */ });
/**
 * The permission bits that a host file or folder gets on a guest or in an archive. Windows has no such bits. Node
 * reports 666 there for everything that can be written, which would close a folder and let anyone change a file.
 */
function portableMode(mode, isFolder, platform = process.platform) {
    if (platform !== 'win32')
        return mode & 0o777;
    if (isFolder)
        return 0o755;
    return mode & 0o200 ? 0o644 : 0o444;
}


/***/ }),

/***/ 31428:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


/***/ }),

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ }),

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
    }
}


/***/ }),

/***/ 2327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   jK: () => (/* binding */ draftPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66580);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        const draft = await draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target));
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
async function draftPath(folder) {
    const isMissing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder).then(() => false, (error) => (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT');
    if (isMissing && node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder) !== folder)
        return draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder));
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
        const cause = isSystemError(sink.errored) ? sink.errored : error;
        sink.destroy();
        await closed.catch(() => undefined);
        throw cause;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 12365:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ writeOutputFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2327);
/* harmony import */ var _raw_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82683);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66580);








/**
 * Has `fill` write into a journalled draft folder, and then moves what it wrote into `folder`, which is named as the
 * template wrote it. Until `fill` has succeeded, what `folder` held is untouched.
 */
async function writeOutputFolder(folder, context, fill) {
    const target = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(context.host, folder);
    const draft = await (0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .draftPath */ .jK)(target);
    // The retries are for a write that was still under way when `fill` failed.
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true, recursive: true, maxRetries: 5 }).catch((error) => {
        // Nothing can exist below a file.
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
            throw error;
    });
    const entry = await context.cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_7__.temporaryPath, { path: draft }, { remove });
    try {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(draft, { mode: 0o700 });
        await fill(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(target, { recursive: true });
        await moveContent(draft, target, context);
    }
    catch (error) {
        if (!(0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .isSystemError */ .Or)(error))
            throw error;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write into "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
    finally {
        // A plugin cannot be told to stop a download, so after a cancel the draft is removed again when the build ends.
        if (context.signal.aborted)
            await remove().catch(() => undefined);
        else
            await entry.remove();
    }
}
async function moveContent(from, to, context) {
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(from, { encoding: 'buffer' })) {
        const source = (0,_raw_path_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRawPath */ .I)(from, name);
        const target = (0,_raw_path_js__WEBPACK_IMPORTED_MODULE_6__/* .joinRawPath */ .I)(to, name);
        const entry = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().lstat(source);
        const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
        if (entry.isDirectory() && existing?.isDirectory())
            await moveContent(source, target, context);
        else if (!entry.isSymbolicLink() && existing && entry.isDirectory() !== existing.isDirectory()) {
            const kind = existing.isDirectory() ? 'folder' : 'file';
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${target.toString()}": a ${kind} of that name is in the way.`);
        }
        else
            await move(source, target, context);
    }
}
async function move(source, target, context) {
    try {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(source, target);
    }
    catch (error) {
        // Another build may have made the same folder just now.
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOTEMPTY')
            await moveContent(source, target, context);
        else if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'EXDEV')
            await copyToOtherDisk(source, target, context);
        else
            throw error;
    }
}
/**
 * Copies instead of renaming. This is needed where part of the destination is a mount point, or a link to another
 * disk.
 */
async function copyToOtherDisk(source, target, context) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().lstat(source);
    if (stats.isDirectory()) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(target, { recursive: true, mode: stats.mode });
        await moveContent(source, target, context);
    }
    else if (stats.isSymbolicLink()) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(target, { force: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().symlink(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink(source, 'buffer'), target);
    }
    else if (typeof target !== 'string') {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(source, target);
    }
    else {
        await (0,_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutputFile */ .BF)(target, { ...context, mode: stats.mode }, (sink) => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source), sink));
    }
}


/***/ }),

/***/ 82683:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ joinRawPath),
/* harmony export */   f: () => (/* binding */ parentOfRawPath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function joinRawPath(folder, name) {
    const isText = typeof folder === 'string' && (typeof name === 'string' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(name));
    if (isText)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name.toString());
    return Buffer.concat([folder, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), name].map((part) => Buffer.from(part)));
}
function parentOfRawPath(file) {
    return typeof file === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) : file.subarray(0, file.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
}


/***/ }),

/***/ 54577:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Returns undefined if the path cannot be reached. Node's `throwIfNoEntry: false` still throws for a path that leads
 * through a file.
 */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 66580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ })

};
;