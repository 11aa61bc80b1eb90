"use strict";
exports.id = 8522;
exports.ids = [8522];
exports.modules = {

/***/ 58522:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  shellProvisioner: () => (/* binding */ shellProvisioner)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/guest/guest-path.ts
var guest_path = __webpack_require__(76591);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-options.ts
var script_options = __webpack_require__(859);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-text.ts
var script_text = __webpack_require__(20834);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-script.ts
var guest_script = __webpack_require__(69031);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-path-check.ts
var guest_path_check = __webpack_require__(21086);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/core/provisioners/shell/options.ts


const shellSchema = {
    ...guest_script/* guestScriptSchema */.t3,
    inline_shebang: field/* field */.Z.string({
        doc: 'The interpreter of `inline`, without `#!`. Unless set, `/bin/sh -e`, or the `#!` line that `inline` starts with.',
    }),
    binary: field/* field */.Z.bool({
        default: false,
        doc: 'Sends scripts byte for byte. Otherwise CRLF becomes LF, UTF-16 becomes UTF-8 and a byte order mark is dropped.',
    }),
    execute_command: field/* field */.Z.template({
        doc: 'The command that runs each script. `{{.Path}}` is the script on the guest, `{{.Vars}}` the variables and ' +
            '`{{.EnvVarFile}}` their file. Unless set, `{{.Vars}} {{.Path}}`, or with `use_env_var_file`, ' +
            '`. {{.EnvVarFile}} && {{.Path}}`.',
    }),
    use_env_var_file: field/* field */.Z.bool({
        default: false,
        doc: 'Writes the variables to a private file in `remote_folder`, which the command reads.',
    }),
    remote_folder: field/* field */.Z.string({
        default: '/tmp',
        doc: 'The folder on the guest that scripts are written to. Quotes, variables and `~` work as in its shell.',
    }),
    remote_file: field/* field */.Z.string({ doc: "The script's name in that folder. Unless set, `script_` and a random number." }),
    remote_path: field/* field */.Z.string({ doc: 'The whole path of the script, in place of `remote_folder` and `remote_file`.' }),
    skip_clean: field/* field */.Z.bool({ default: false, doc: 'Leaves the script and the file of variables on the guest.' }),
    expect_disconnect: field/* field */.Z.bool({
        default: false,
        doc: 'Counts a dropped connection as success, for a script that restarts the machine or its network.',
    }),
    pause_after: field/* field */.Z.duration({ doc: 'Waits this long once all scripts have run.' }),
};

// EXTERNAL MODULE: ./src/communicators/guest/path-syntax.ts
var path_syntax = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/communicators/guest/plugin-shell.ts + 1 modules
var plugin_shell = __webpack_require__(71540);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-files.ts
var guest_files = __webpack_require__(15421);
;// CONCATENATED MODULE: ./src/components/core/provisioners/shell/run-script.ts






/** Puts the files on the guest, runs the command and removes them. */
async function runScript(run, config, context) {
    let areGone = false;
    const onRemoved = () => {
        areGone = true;
    };
    const paths = run.files.map(({ path }) => path);
    const removal = {
        paths,
        command: `rm -f ${paths.map((path) => (0,guest_path/* guestWord */.Tq)(path)).join(' ')}`,
        afterSuccess: 'remove-or-fail',
        milliseconds: config.start_retry_timeout,
        // `runStaged` writes no file until its process is in the journal, and the files' entry is saved with that one.
        startsEarly: true,
        areGone: () => areGone,
        advice: 'Set skip_clean = true to leave scripts there.',
    };
    await (0,guest_files/* withGuestFiles */.S)(config.skip_clean ? undefined : removal, context, async (journalled) => {
        const status = await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, async () => {
            const files = await withExpandedPaths(run.files, context);
            const staged = await runInOneTrip({ ...run, files }, config, context, onRemoved);
            await journalled;
            if (staged !== undefined)
                return staged;
            for (const file of files)
                await (0,guest_script/* uploadScript */.hf)(file, context);
            return runUploaded(run, config, context);
        });
        if (status !== guest_script/* DISCONNECTED */._N || !config.expect_disconnect) {
            (0,guest_script/* requireSuccess */.z_)(config, status, 'set expect_disconnect = true');
        }
    });
}
/** Not every communicator has a shell read its paths, so the files are sent to the paths that the command will see. */
async function withExpandedPaths(files, context) {
    const expanded = [];
    for (const file of files) {
        const [path] = (0,guest_path/* needsGuestShell */.WW)(file.path)
            ? await (0,guest_path/* expandOnGuest */.m)(file.path, { signal: context.signal }, (command, options) => (0,plugin_shell/* runOnGuest */.X)(command, options, context))
            : [(0,guest_path/* unquotedGuestPath */.nb)(file.path)];
        expanded.push({ ...file, path });
    }
    return expanded;
}
async function runInOneTrip({ files, command }, config, context, onRemoved) {
    if (!files.every(canBeStaged))
        return undefined;
    const usualRemoval = (0,guest_files/* keepsFailedFiles */.h)(context) ? (0,script_options/* validExitCodes */.hs)(config) : 'any';
    const removeAfter = config.skip_clean ? [] : usualRemoval;
    const onDisconnect = (0,guest_script/* disconnectPolicy */.Ld)(config);
    return (0,guest_script/* shownStatus */.O4)(context, (options) => (0,plugin_shell/* runStagedOnGuest */.B)(files, command, { ...options, removeAfter, onRemoved, onDisconnect }, context));
}
function canBeStaged(file) {
    return !('file' in file.content) && (0,path_syntax/* asWindowsPath */.ff)(file.path) === undefined;
}
async function runUploaded({ files, command }, config, context) {
    // An upload leaves the mode of an existing file alone. A guest without chmod has no use for it.
    const setModes = files.map(({ path, mode }) => `chmod 0${mode.toString(8)} ${(0,guest_path/* guestWord */.Tq)(path)}`).join('; ');
    await (0,plugin_shell/* runOnGuest */.X)(setModes, { signal: context.signal, isBrief: true }, context);
    return (0,guest_script/* runShown */.pN)(command, context, (0,guest_script/* disconnectPolicy */.Ld)(config));
}

;// CONCATENATED MODULE: ./src/components/core/provisioners/shell/provisioner.ts









const shellProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs shell scripts on the machine being built.',
    schema: shellSchema,
    checks: [
        ...guest_script/* guestScriptChecks */.jL,
        (0,guest_path_check/* checkGuestPath */.q)('remote_folder'),
        (0,guest_path_check/* checkGuestPath */.q)('remote_file'),
        (0,guest_path_check/* checkGuestPath */.q)('remote_path'),
    ],
    inputs: guest_script/* guestScriptInputs */.Db,
    async run(config, context) {
        if (config.inline.length > 0) {
            context.ui.say('Provisioning with shell script: inline');
            await runScript(prepare(inlineScript(config), config, context), config, context);
        }
        for (const file of (0,script_options/* scriptFiles */.pe)(config)) {
            context.ui.say(`Provisioning with shell script: ${file}`);
            const body = await (0,guest_script/* readScript */.Uq)(context.host, file, config.binary ? undefined : forUnix);
            await runScript(prepare(body, config, context), config, context);
        }
        await (0,guest_script/* pauseAfter */.l0)(config.pause_after, context);
    },
});
function inlineScript({ inline, inline_shebang, binary }) {
    const hasOwnShebang = inline_shebang === undefined && inline[0]?.startsWith('#!') === true;
    const lines = hasOwnShebang ? inline : [`#!${inline_shebang ?? '/bin/sh -e'}`, ...inline];
    const script = Buffer.from(`${lines.join('\n')}\n`);
    return binary ? script : (0,script_text/* withUnixLineEnds */.r)(script);
}
/** A program, or a script with an archive attached, would be ruined by new line ends. */
function forUnix(saved) {
    const text = (0,script_text/* unmarkedScript */.B)(saved);
    return text === undefined ? saved : (0,script_text/* withUnixLineEnds */.r)(text);
}
function prepare(content, config, context) {
    const number = (0,external_node_crypto_.randomInt)(1e8);
    const Path = config.remote_path ?? `${config.remote_folder}/${config.remote_file ?? `script_${number}.sh`}`;
    const format = config.env_var_format ?? (config.use_env_var_file ? "export %s='%s'\n" : "%s='%s' ");
    const Vars = (0,script_options/* formatVariables */.f0)((0,script_options/* scriptVariables */.RF)(config, context), format, script_options/* escapeSingleQuotes */.vg);
    const script = { path: Path, content, mode: 0o755 };
    if (!config.use_env_var_file) {
        const command = config.execute_command?.render({ Path, Vars, EnvVarFile: '' });
        return { files: [script], command: command ?? `${Vars} ${(0,guest_path/* guestWord */.Tq)(Path)}` };
    }
    const EnvVarFile = `${config.remote_folder}/varfile_${number}.sh`;
    const command = config.execute_command?.render({ Path, Vars, EnvVarFile });
    return {
        files: [{ path: EnvVarFile, content: Buffer.from(Vars), mode: 0o600 }, script],
        command: command ?? `. ${(0,guest_path/* guestWord */.Tq)(EnvVarFile)} && ${(0,guest_path/* guestWord */.Tq)(Path)}`,
    };
}


/***/ }),

/***/ 21086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ checkGuestPath)
/* harmony export */ });
/* harmony import */ var _communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76591);

/** Refuses command substitution in an option that holds a path on the guest. */
function checkGuestPath(option) {
    return (config, { error }) => {
        const problem = (0,_communicators_guest_guest_path_js__WEBPACK_IMPORTED_MODULE_0__/* .guestPathProblem */ .B9)(config[option] ?? '');
        if (problem !== undefined)
            error(option, problem);
    };
}


/***/ }),

/***/ 20834:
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


/***/ })

};
;