"use strict";
exports.id = 5958;
exports.ids = [5958];
exports.modules = {

/***/ 58662:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ splitGuestPath),
/* harmony export */   Tq: () => (/* binding */ guestWord),
/* harmony export */   WW: () => (/* binding */ needsGuestShell)
/* harmony export */ });
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\)/i;
const PLAIN = /^[\w@%+=:,./-]*$/;
/** What a template may leave to the guest's shell: a leading `~`, a variable, and a space that it escaped itself. */
const LEFT_TO_SHELL = String.raw `^~[\w.-]*(?=/|$)|\$\w+|\$\{\w+\}|\\ `;
const PATTERN = String.raw `[*?]|\[[!^]?[\w.-]+\]`;
const SPECIAL = String.raw `[^\w@%+=:,./\u0080-\uffff-]`;
/** A path as one word of a command line, for whichever shell the guest has. `~` and `$HOME` keep their meaning. */
function guestWord(path, { patterns = false, literalName = false } = {}) {
    if (WINDOWS_PATH.test(path)) {
        const slashed = path.replaceAll('\\', '/');
        return PLAIN.test(slashed) ? slashed : `"${slashed}"`;
    }
    const literalFrom = literalName && path.includes('/') ? path.lastIndexOf('/') : Infinity;
    const tokens = new RegExp(`(${LEFT_TO_SHELL}${patterns ? `|${PATTERN}` : ''})|${SPECIAL}`, 'g');
    const word = path.replace(tokens, (token, kept, offset) => {
        if (kept === undefined || offset > literalFrom)
            return token.replace(new RegExp(SPECIAL, 'g'), escapeCharacter);
        return token.startsWith('$') ? `"${token}"` : token;
    });
    return word.startsWith('-') ? `./${word}` : word;
}
/** Whether the path means something else once the guest's shell has read it. */
function needsGuestShell(path) {
    return WINDOWS_PATH.test(path) || new RegExp(LEFT_TO_SHELL).test(path);
}
/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
function splitGuestPath(path) {
    const cut = Math.max(path.lastIndexOf('/'), WINDOWS_PATH.test(path) ? path.lastIndexOf('\\') : -1) + 1;
    return { folder: path.slice(0, cut), name: path.slice(cut) };
}
function escapeCharacter(character) {
    return character === '\n' ? "'\n'" : `\\${character}`;
}


/***/ }),

/***/ 35958:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  shellProvisioner: () => (/* binding */ shellProvisioner)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/guest-path.ts
var guest_path = __webpack_require__(58662);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/components/script-options.ts
var script_options = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/components/script-text.ts
var script_text = __webpack_require__(36661);
// EXTERNAL MODULE: ./src/components/provisioners/guest-script.ts
var guest_script = __webpack_require__(74558);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/provisioners/shell/options.ts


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
    remote_folder: field/* field */.Z.string({ default: '/tmp', doc: 'The folder on the guest that scripts are written to.' }),
    remote_file: field/* field */.Z.string({ doc: "The script's name in that folder. Unless set, `script_` and a random number." }),
    remote_path: field/* field */.Z.string({ doc: 'The whole path of the script, in place of `remote_folder` and `remote_file`.' }),
    skip_clean: field/* field */.Z.bool({ default: false, doc: 'Leaves the script and the file of variables on the guest.' }),
    expect_disconnect: field/* field */.Z.bool({
        default: false,
        doc: 'Counts a dropped connection as success, for a script that restarts the machine or its network.',
    }),
    pause_after: field/* field */.Z.duration({ doc: 'Waits this long once all scripts have run.' }),
};

// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
;// CONCATENATED MODULE: ./src/components/provisioners/shell/run-script.ts





/** Puts the files on the guest, runs the command and, if it succeeds, removes them. */
async function runScript(run, config, context) {
    const { status, removed } = await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, async () => {
        const staged = await runInOneTrip(run, config, context);
        if (staged !== undefined)
            return { status: staged, removed: staged !== guest_script/* DISCONNECTED */._N };
        return { status: await runStepByStep(run, context), removed: false };
    });
    if (status !== guest_script/* DISCONNECTED */._N || !config.expect_disconnect) {
        (0,guest_script/* requireSuccess */.z_)(config, status, 'set expect_disconnect = true');
    }
    if (removed || config.skip_clean)
        return;
    await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, () => removeFiles(run.files, context));
}
async function runInOneTrip({ files, command }, config, context) {
    if (!files.every(canBeStaged))
        return undefined;
    const removeAfter = config.skip_clean ? [] : (0,script_options/* validExitCodes */.hs)(config);
    return (0,guest_script/* shownStatus */.O4)(context, async (options) => context.communicator.runStaged?.(files, command, { ...options, removeAfter }));
}
function canBeStaged(file) {
    return !('file' in file.content) && !(0,guest_path/* needsGuestShell */.WW)(file.path);
}
async function runStepByStep({ files, command }, context) {
    for (const file of files)
        await (0,guest_script/* uploadScript */.hf)(file, context);
    // An upload leaves the mode of an existing file alone. A guest without chmod has no use for it.
    const setModes = files.map(({ path, mode }) => `chmod 0${mode.toString(8)} ${(0,guest_path/* guestWord */.Tq)(path)}`).join('; ');
    await context.communicator.run(setModes, { signal: context.signal });
    return (0,guest_script/* runShown */.pN)(command, context);
}
async function removeFiles(files, context) {
    const paths = files.map(({ path }) => path);
    const status = await (0,guest_script/* runShown */.pN)(`rm -f ${paths.map((path) => (0,guest_path/* guestWord */.Tq)(path)).join(' ')}`, context);
    if (status === 0)
        return;
    const problem = `Cannot remove ${paths.join(' and ')} from the guest`;
    if (status === guest_script/* DISCONNECTED */._N)
        throw new failure/* Failure */.HR(`${problem}: the connection dropped.`);
    const message = `${problem}: rm ended with status ${status}. Set skip_clean = true to leave scripts there.`;
    // Higher statuses come from a shell that is being shut down.
    throw status === 1 ? new refusal/* Refusal */.P(message) : new failure/* Failure */.HR(message);
}

;// CONCATENATED MODULE: ./src/components/provisioners/shell/provisioner.ts








const shellProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs shell scripts on the machine being built.',
    schema: shellSchema,
    checks: guest_script/* guestScriptChecks */.jL,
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


/***/ })

};
;