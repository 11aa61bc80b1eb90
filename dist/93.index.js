"use strict";
exports.id = 93;
exports.ids = [93,6601,2523];
exports.modules = {

/***/ 39102:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ scriptChecks),
/* harmony export */   RF: () => (/* binding */ scriptVariables),
/* harmony export */   dk: () => (/* binding */ scriptSchema),
/* harmony export */   er: () => (/* binding */ requireOneScriptSource),
/* harmony export */   f0: () => (/* binding */ formatVariables),
/* harmony export */   hs: () => (/* binding */ validExitCodes),
/* harmony export */   pe: () => (/* binding */ scriptFiles),
/* harmony export */   qh: () => (/* binding */ requireValidExit),
/* harmony export */   uC: () => (/* binding */ checkVariableFormat),
/* harmony export */   vg: () => (/* binding */ escapeSingleQuotes)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);


/** The options of every component that runs scripts, on the guest or on the host. */
const scriptSchema = {
    inline: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Commands, which are joined into one script with a line each.' }),
    script: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ doc: 'A script file to run.' }),
    scripts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Script files to run, in order.' }),
    env: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.stringMap({ doc: 'Environment variables for the scripts. They win over `environment_vars`.' }),
    environment_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Environment variables for the scripts, each as `name=value`.' }),
    env_var_format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
        doc: 'How one variable is written into `{{.Vars}}`: the first `%s` is its name and the second its value.',
    }),
    valid_exit_codes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.integers({ default: [0], doc: 'The exit statuses that count as success.' }),
};
/** For a component whose ways to give a script are `inline`, `script` and `scripts` alone. */
const requireOneScriptSource = (config, { error }) => {
    const [first, second] = ['inline', 'script', 'scripts'].filter((option) => config[option]?.length);
    if (first === undefined)
        error('inline', 'There is nothing to run. Set one of "inline", "script" and "scripts".');
    else if (second !== undefined)
        error(second, `Set "${first}" or "${second}", not both.`);
};
const scriptChecks = [
    ({ script }, { requirePath }) => {
        if (script !== undefined)
            requirePath('script', script, 'file');
    },
    ({ scripts }, { requirePath }) => scripts.forEach((file, index) => requirePath(['scripts', index], file, 'file')),
    ({ environment_vars }, { error }) => {
        for (const [index, entry] of environment_vars.entries()) {
            if (entry.indexOf('=') < 1)
                error(['environment_vars', index], `Write "${entry}" in the form "name=value".`);
        }
    },
    ({ env_var_format }, { error }) => {
        if (env_var_format !== undefined)
            checkVariableFormat(env_var_format, (detail) => error('env_var_format', detail));
    },
];
/** As the template wrote them. */
function scriptFiles({ script, scripts }) {
    return script === undefined ? scripts : [script];
}
const HTTP_VARIABLES = [
    ['PACKER_HTTP_ADDR', 'PackerHTTPAddr'],
    ['PACKER_HTTP_IP', 'PackerHTTPIP'],
    ['PACKER_HTTP_PORT', 'PackerHTTPPort'],
];
/** Packer's own variables and the template's, sorted by name. Values are not escaped. */
function scriptVariables(config, { build, generated }) {
    const variables = new Map([
        ['PACKER_BUILD_NAME', build.name],
        ['PACKER_BUILDER_TYPE', build.builderType],
    ]);
    for (const [name, key] of HTTP_VARIABLES) {
        const value = generated[key];
        // Builders without an HTTP server hand over a placeholder.
        const isReal = typeof value === 'number' || (typeof value === 'string' && !/^$|^ERR_HTTP_/.test(value));
        if (isReal)
            variables.set(name, String(value));
    }
    for (const entry of config.environment_vars) {
        const split = entry.indexOf('=');
        variables.set(entry.slice(0, split), entry.slice(split + 1));
    }
    for (const [name, value] of config.env)
        variables.set(name, value);
    return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}
/** For a value that the format puts between a POSIX shell's single quotes. */
function escapeSingleQuotes(value) {
    return value.replaceAll("'", `'"'"'`);
}
/** Go's verbs, as far as they apply to two strings. */
const VERB = /%(?:\[(\d+)\])?([^]?)/g;
/** Writes each variable by a format such as `%s='%s' `. */
function formatVariables(variables, format, escape) {
    return variables.map(([name, value]) => formatVariable(format, [name, escape(value)])).join('');
}
function checkVariableFormat(format, report) {
    try {
        formatVariable(format, ['name', 'value']);
    }
    catch (error) {
        if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw error;
        report(error.message);
    }
}
function formatVariable(format, parts) {
    const wrongCount = 'The format needs two "%s": one for the name, then one for the value.';
    let next = 0;
    const text = format.replace(VERB, (whole, position, verb) => {
        if (verb === '%')
            return '%';
        if (!/[svq]/.test(verb))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The format cannot hold "${whole}". Write "%%" for a percent sign.`);
        if (position !== undefined)
            next = Number(position) - 1;
        const part = parts[next++];
        if (part === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
        return verb === 'q' ? JSON.stringify(part) : part;
    });
    if (next < parts.length && !format.includes('%['))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
    return text;
}
function validExitCodes({ valid_exit_codes }) {
    return valid_exit_codes.length > 0 ? valid_exit_codes : [0];
}
function requireValidExit(config, status) {
    const valid = validExitCodes(config);
    if (valid.includes(status))
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The script ended with exit status ${status}; valid_exit_codes allows ${valid.join(', ')}.`);
}


/***/ }),

/***/ 36661:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ unmarkedScript),
/* harmony export */   r: () => (/* binding */ withUnixLineEnds)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91479);


const UTF8_MARK_BYTES = 3;
/**
 * A script as a shell can read it: without a byte order mark, and in UTF-8 if it was saved as UTF-16. Any other
 * encoding keeps its bytes. Undefined for what is not text. Throws a `Failure` whose message is a lower-case phrase.
 */
function unmarkedScript(saved) {
    const { text, encoding, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(saved);
    if (encoding.name !== 'utf-8') {
        if (problem !== undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it starts like UTF-16, but is not');
        return Buffer.from(text);
    }
    return saved.includes(0) ? undefined : saved.subarray(encoding.hasByteOrderMark ? UTF8_MARK_BYTES : 0);
}
/** Ends every line, the last included, with a line feed alone. Latin-1 keeps all other bytes as they are. */
function withUnixLineEnds(script) {
    const text = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .withLineFeeds */ .gX)(script.toString('latin1'));
    const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    return Buffer.from(ended, 'latin1');
}


/***/ }),

/***/ 68121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ shellLocalSchema),
/* harmony export */   z: () => (/* binding */ shellLocalChecks)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);


const OPERATING_SYSTEMS = ['darwin', 'freebsd', 'linux', 'openbsd', 'solaris', 'windows'];
const shellLocalSchema = {
    command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'One command; short for `inline` with one element.' }),
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptSchema */ .dk,
    execute_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.templates({
        doc: 'The program that runs each script, and its arguments. `{{.Script}}` is the absolute path of the script and ' +
            '`{{.Vars}}` the variables. Unless set, `/bin/sh` (on Windows, `cmd`) runs the script, and the variables are ' +
            'in its environment and on no command line.',
    }),
    inline_shebang: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        doc: 'The interpreter of `inline` and `command`, without `#!`. Unless set, `/bin/sh -e`; on Windows, none.',
    }),
    tempfile_extension: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({
        doc: 'The extension of the file that holds `inline` or `command`. Unless set, none; on Windows, `.cmd`.',
    }),
    only_on: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({
        doc: `Runs only on these systems, and is skipped on others: ${OPERATING_SYSTEMS.join(', ')}.`,
    }),
    use_linux_pathing: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'For WSL: `{{.Script}}` is `/mnt/c/…` in place of `C:\\…`, and `{{.Vars}}` is written for a POSIX shell.',
    }),
};
const shellLocalChecks = [
    (config, { error }) => {
        const [first, second] = ['command', 'inline', 'script', 'scripts'].filter((option) => config[option]?.length);
        if (first === undefined) {
            error('inline', 'There is nothing to run. Set one of "command", "inline", "script" and "scripts".');
        }
        else if (second !== undefined) {
            error(second, `Set "${first}" or "${second}", not both.`);
        }
    },
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptChecks */ .Lk,
    ({ only_on }, { error }) => {
        for (const [index, system] of only_on.entries()) {
            if (OPERATING_SYSTEMS.includes(system))
                continue;
            error(['only_on', index], `"${system}" is not a known system. Use one of ${OPERATING_SYSTEMS.join(', ')}.`);
        }
    },
    ({ tempfile_extension = '' }, { error }) => {
        if (/[/\\]/.test(tempfile_extension))
            error('tempfile_extension', 'Give an extension such as ".ps1", not a path.');
    },
    ({ execute_command: [program] }, { error }) => {
        if (program?.source === '')
            error(['execute_command', 0], 'The first element must name a program.');
    },
];


/***/ }),

/***/ 69945:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ runShellLocal)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/process/find-program.ts
var find_program = __webpack_require__(46446);
;// CONCATENATED MODULE: ./src/sdk/process/real-pipes.ts
/**
 * The relays ignore SIGTERM, so that what the program prints while it ends is still shown. Its status comes back on
 * descriptor 4, since that of a pipeline is its last member's.
 */
const RELAY = `trap '' TERM
exec 3>&1 </dev/null
status=$({ { { (trap - TERM; exec "$@" 2>&5 3>&- 4>&- 5>&-); echo $? >&4; } 2>/dev/null | command -p cat >&3; } 5>&1 |
  command -p cat >&2; } 4>&1)
exit "$status"`;
/**
 * Wraps a command that runs a user's script and takes no input. Node connects a child through sockets, which Linux
 * will not open by name, so without this `echo >/dev/stderr` and `tee /dev/stdout` would fail.
 */
function withRealPipes(program, args) {
    return process.platform === 'linux' ? ['/bin/sh', ['-c', RELAY, 'sh', program, ...args]] : [program, args];
}

// EXTERNAL MODULE: ./src/sdk/process/service.ts
var service = __webpack_require__(56601);
// EXTERNAL MODULE: ./src/components/script-options.ts
var script_options = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
;// CONCATENATED MODULE: ./src/components/shell-local/command-line.ts


/** What runs one script, whose path is absolute. */
function commandLine(config, { script, variables, platform }) {
    const forCmd = platform === 'win32' && !config.use_linux_pathing;
    const format = config.env_var_format ?? (forCmd ? 'set %s=%s && ' : `%s='%s' `);
    const Vars = (0,script_options/* formatVariables */.f0)(variables, format, forCmd ? (value) => value : script_options/* escapeSingleQuotes */.vg);
    const Script = config.use_linux_pathing ? asSeenFromWsl(script) : script;
    if (config.execute_command.length > 0) {
        return { words: config.execute_command.map((word) => word.render({ Vars, Script, Command: Script })), env: {} };
    }
    // Any user of the machine can read a command line, so the values stay off it unless a format asks for them there.
    const [prefix, env] = config.env_var_format === undefined ? [[], Object.fromEntries(variables)] : [[Vars], {}];
    if (platform === 'win32')
        return { words: ['cmd', '/V', '/C', ...prefix, 'call', Script], env };
    return { words: ['/bin/sh', '-c', [...prefix, (0,shell_quote/* shellQuote */.Z)(Script)].join(' ')], env };
}
function asSeenFromWsl(file) {
    const drive = /^([a-z]):[\\/]/i.exec(file)?.[1];
    return drive === undefined ? file : `/mnt/${drive.toLowerCase()}${file.slice(2).replaceAll('\\', '/')}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
// EXTERNAL MODULE: ./src/components/script-text.ts
var script_text = __webpack_require__(36661);
;// CONCATENATED MODULE: ./src/components/shell-local/script-file.ts









const ON_WINDOWS = process.platform === 'win32';
/** Hands `run` a file of the `inline` commands. They may hold secrets, so it is private and removed at once. */
async function withInlineScript(config, context, run) {
    const shebang = config.inline_shebang ?? (ON_WINDOWS ? undefined : '/bin/sh -e');
    const extension = config.tempfile_extension?.replace(/^\./, '') ?? (ON_WINDOWS ? 'cmd' : '');
    const commands = config.command === undefined ? config.inline : [config.command];
    const content = [...(shebang === undefined ? [] : [`#!${shebang}`]), ...commands, ''].join('\n');
    await withPrivateScript({ name: extension ? `inline.${extension}` : 'inline', content, mode: 0o700 }, context, run);
}
/** Hands `run` the script itself, or a plain copy if it was saved in a way that a POSIX shell cannot read. */
async function withScriptFile(file, context, run) {
    const original = (0,host/* hostPath */.y)(context.host, file);
    const plain = await plainVersion(original).catch((error) => {
        throw new failure/* Failure */.HR(`Cannot read the script "${file}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    });
    if (plain === undefined)
        return run(original);
    // Beside the original if possible, since scripts find their neighbours through `dirname "$0"`.
    const copy = external_node_path_default().join(external_node_path_default().dirname(original), `.packwright-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}-${plain.name}`);
    const entry = await context.cleanups.add(temporary_path.temporaryPath, { path: copy });
    try {
        await promises_default().writeFile(copy, plain.content, { mode: plain.mode, flag: 'wx' });
    }
    catch {
        await entry.remove().catch(() => entry.forget());
        return withPrivateScript(plain, context, run);
    }
    await run(copy).finally(() => entry.remove());
}
async function withPrivateScript({ name, content, mode }, context, run) {
    await (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        const file = external_node_path_default().join(folder, name);
        await promises_default().writeFile(file, content, { mode }).catch((error) => {
            throw new failure/* Failure */.HR(`Cannot write a script into "${folder}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
        });
        await run(file);
    });
}
/** Undefined when the file needs no change, or is not ours to change: a program, or a script for Windows itself. */
async function plainVersion(file) {
    const { size, mode } = await promises_default().stat(file);
    if (size > read_source/* MAX_SOURCE_BYTES */.Tw || (ON_WINDOWS && external_node_path_default().extname(file) !== '.sh'))
        return undefined;
    const saved = await promises_default().readFile(file);
    const bytes = (0,script_text/* unmarkedScript */.B)(saved);
    if (bytes === undefined)
        return undefined;
    // Latin-1 keeps every byte, so a script in an older encoding loses nothing.
    const content = Buffer.from(withoutSavedReturns(bytes.toString('latin1')), 'latin1');
    return content.equals(saved) ? undefined : { name: external_node_path_default().basename(file), content, mode: mode & 0o777 };
}
/** A few carriage returns among plain line ends are meant, as in a here-document of HTTP headers. */
function withoutSavedReturns(text) {
    const lines = text.split('\n').slice(0, -1);
    const wasSavedWithCrlf = lines[0]?.endsWith('\r') === true || lines.filter((line) => line.endsWith('\r')).length * 2 >= lines.length;
    return wasSavedWithCrlf ? (0,text_encoding/* withLineFeeds */.gX)(text) : text;
}

;// CONCATENATED MODULE: ./src/components/shell-local/run.ts









const PACKER_SYSTEM_NAMES = new Map([
    ['win32', 'windows'],
    ['sunos', 'solaris'],
]);
/** What a shell returns for a file that it found and could not execute. */
const CANNOT_EXECUTE = 126;
async function runShellLocal(config, context) {
    const { ui } = context;
    const system = PACKER_SYSTEM_NAMES.get(process.platform) ?? process.platform;
    if (config.only_on.length > 0 && !config.only_on.includes(system)) {
        ui.say(`Skipping shell-local: it runs only on ${config.only_on.join(', ')}, and this is ${system}.`);
        return;
    }
    const run = (script) => runScript(script, config, context);
    const files = (0,script_options/* scriptFiles */.pe)(config);
    if (files.length === 0) {
        ui.say('Running local commands');
        await withInlineScript(config, context, run);
    }
    for (const file of files) {
        ui.say(`Running local script ${file}`);
        await withScriptFile(file, context, run);
    }
}
async function runScript(script, config, context) {
    const { build, host, signal, ui } = context;
    const variables = (0,script_options/* scriptVariables */.RF)(config, context);
    if (variables.some((variable) => variable.join().includes('\0'))) {
        throw new failure/* Failure */.HR('An environment variable cannot hold a NUL character.');
    }
    const { words, env } = commandLine(config, { script, variables, platform: process.platform });
    const [program = '', ...args] = words;
    if ((0,find_program/* findProgram */.K)(program, host) === undefined) {
        throw new failure/* Failure */.HR(`Cannot run "${program}": no such program. The first element of "execute_command" is the program alone, ` +
            'as in ["/bin/sh", "-c", "{{.Vars}} {{.Script}}"].');
    }
    const status = await (0,communicator/* withShownOutput */.d)(ui, (output) => (0,service.runJournalled)(...withRealPipes(program, args), {
        cleanups: context.cleanups,
        host,
        signal,
        env: { PACKER_RUN_UUID: build.runUuid, ...env },
        ...output,
    }));
    if (status === CANNOT_EXECUTE && (await lacksExecuteBit(script))) {
        ui.error('The script is not executable. Run "chmod +x" on it, or name its interpreter in "execute_command".');
    }
    (0,script_options/* requireValidExit */.qh)(config, status);
}
async function lacksExecuteBit(script) {
    return promises_default().stat(script).then(({ mode }) => (mode & 0o111) === 0, () => false);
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
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91479);




const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/** The one way in for text that we parse. CRLF becomes LF, so a heredoc means the same wherever it was saved. */
function decodeSource(bytes, origin, diagnostics) {
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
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

/***/ 19386:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ spanning),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   sC: () => (/* binding */ SourceFile)
/* harmony export */ });
/** Text that we parse: a file, or a value from a flag, the environment or an input. */
class SourceFile {
    /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
    name;
    text;
    /** Absolute; absent when the text is no file. */
    path;
    #lineStarts;
    constructor(name, text, path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }
    range(start = 0, end = this.text.length) {
        return { file: this, start, end };
    }
    position(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The text of a one-based line, without its line end. */
    line(line) {
        const starts = this.#starts();
        return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
    }
    #starts() {
        if (this.#lineStarts === undefined) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}
function spanning(first, last) {
    return { file: first.file, start: first.start, end: last.end };
}
function textOf(range) {
    return range.file.text.slice(range.start, range.end);
}
/** `FILE line N`, for messages that point at a second place. */
function describePlace({ file, start }) {
    return `${file.name} line ${file.position(start).line}`;
}


/***/ }),

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all that we parse. */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/** A carriage return alone ends a line only in text that has no other line end. There, one comment would hide all. */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}


/***/ }),

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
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

/***/ 39740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52086);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** For programs whose output is short and is read rather than shown. */
async function captureProgram(program, args, options) {
    const [stdout, stderr] = [new OutputTail(), new OutputTail()];
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    const { status, stdout, stderr } = await captureProgram(program, args, options);
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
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


/***/ }),

/***/ 30558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   w: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


function identifyProcess(pid) {
    return { pid, started: linuxStatus(pid)?.started };
}
function isAlive({ pid, started }) {
    const status = linuxStatus(pid);
    if (status !== undefined)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function linuxStatus(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/${pid}/stat`, 'utf8');
        // The command's name, in brackets, may hold spaces; the fields after it are fixed.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const boot = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ startProgram),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** Short, because a cancelled CI step has under ten seconds for everything. */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
        cwd: options.cwd ?? host.cwd,
        env: { ...host.env, ...options.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // The owner may be busy elsewhere when it fails; it still sees the rejection when it looks.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    return { pid: child.pid, exited, stop, abandon };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error);
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 56601:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hostProcess: () => (/* binding */ hostProcess),
/* harmony export */   runJournalled: () => (/* binding */ runJournalled),
/* harmony export */   startService: () => (/* binding */ startService),
/* harmony export */   whileJournalled: () => (/* binding */ whileJournalled)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30558);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52086);





const POLL_MILLISECONDS = 50;
const PATIENT_POLLS = 40;
/** A program on this machine that would run on if we were killed. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        if (!(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record))
            return;
        if (record.started === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('This system cannot tell whether that id is still the same process.');
        for (let poll = 0; (0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record); poll++) {
            if (poll === 0 || poll === PATIENT_POLLS)
                (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, poll === 0 ? 'SIGTERM' : 'SIGKILL');
            await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(POLL_MILLISECONDS, signal);
        }
        (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, 'SIGKILL');
    },
};
/** Has the process and its children ended by a later clean-up, should we be killed during `work`. */
async function whileJournalled({ pid, program }, { cleanups }, work) {
    const entry = pid === undefined ? undefined : await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(pid), program });
    return work().finally(() => entry?.forget());
}
/** `runProgram` for the user's own programs, which may run for long and do anything. */
function runJournalled(program, args, options) {
    const { pid, exited } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, options);
    return whileJournalled({ pid, program }, options, () => exited);
}
/** Starts a program that runs until the clean-ups end it. It is journalled the moment that it has an id. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new _capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(4000);
    const running = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, {
        host,
        signal: new AbortController().signal,
        stdout: output,
        stderr: output,
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    cleanups.defer(() => running.abandon());
    await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(running.pid ?? 0), program }, { remove: () => running.stop() });
    return { ended, stop: () => running.stop() };
}


/***/ }),

/***/ 62511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word for a POSIX shell, whatever the text holds. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ }),

/***/ 22523:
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




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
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


/***/ }),

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;