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
// EXTERNAL MODULE: ./src/components/shared/scripts/each-script.ts
var each_script = __webpack_require__(2076);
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
// EXTERNAL MODULE: ./src/components/shared/scripts/script-origin.ts + 1 modules
var script_origin = __webpack_require__(95387);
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
    const hasUniqueName = config.remote_path === undefined && config.remote_file === undefined;
    let files = run.files;
    const ranAs = () => ({ path: files.at(-1)?.path ?? '', hasUniqueName });
    const uploadAndRun = async (journalled) => {
        const status = await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, async () => {
            files = await withExpandedPaths(run.files, context);
            const staged = await runInOneTrip({ ...run, files }, config, context, onRemoved);
            await journalled;
            if (staged !== undefined)
                return staged;
            for (const file of files)
                await (0,guest_script/* uploadScript */.hf)(file, context);
            return runUploaded(run, config, context);
        });
        if (status !== guest_script/* DISCONNECTED */._N || !config.expect_disconnect) {
            (0,guest_script/* requireSuccess */.z_)(config, status, run.origin.file, 'set expect_disconnect = true');
        }
    };
    await (0,guest_files/* withGuestFiles */.S)(config.skip_clean ? undefined : removal, context, (journalled) => (0,script_origin/* runTraced */.T)(run.origin, ranAs, context, () => uploadAndRun(journalled)));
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
    resumption: each_script/* resumptionBetweenScripts */.j,
    async run(config, context) {
        if (config.inline.length > 0) {
            context.ui.say('Provisioning with shell script: inline');
            const origin = { option: 'inline', commands: config.inline, header: shebangLines(config) };
            await runScript(prepare(origin, inlineScript(config), config, context), config, context);
        }
        await (0,each_script/* forEachScriptFile */.s)(config, context, (file) => runScriptFile(file, config, context));
        await (0,guest_script/* pauseAfter */.l0)(config.pause_after, context);
    },
});
async function runScriptFile(file, config, context) {
    context.ui.say(`Provisioning with shell script: ${file}`);
    const body = await (0,guest_script/* readScript */.Uq)(context.host, file, config.binary ? undefined : forUnix);
    await runScript(prepare({ file }, body, config, context), config, context);
}
function shebangLines({ inline, inline_shebang }) {
    const hasOwnShebang = inline_shebang === undefined && inline[0]?.startsWith('#!') === true;
    return hasOwnShebang ? [] : [`#!${inline_shebang ?? '/bin/sh -e'}`];
}
function inlineScript(config) {
    const lines = [...shebangLines(config), ...config.inline];
    const script = Buffer.from(`${lines.join('\n')}\n`);
    return config.binary ? script : (0,script_text/* withUnixLineEnds */.r)(script);
}
/** A program, or a script with an archive attached, would be ruined by new line ends. */
function forUnix(saved) {
    const text = (0,script_text/* unmarkedScript */.B)(saved);
    return text === undefined ? saved : (0,script_text/* withUnixLineEnds */.r)(text);
}
function prepare(origin, content, config, context) {
    const number = (0,external_node_crypto_.randomInt)(1e8);
    const Path = config.remote_path ?? `${config.remote_folder}/${config.remote_file ?? `script_${number}.sh`}`;
    const format = config.env_var_format ?? (config.use_env_var_file ? "export %s='%s'\n" : "%s='%s' ");
    const Vars = (0,script_options/* formatVariables */.f0)((0,script_options/* scriptVariables */.RF)(config, context), format, script_options/* escapeSingleQuotes */.vg);
    const script = { path: Path, content, mode: 0o755 };
    if (!config.use_env_var_file) {
        const command = config.execute_command?.render({ Path, Vars, EnvVarFile: '' });
        return { origin, files: [script], command: command ?? `${Vars} ${(0,guest_path/* guestWord */.Tq)(Path)}` };
    }
    const EnvVarFile = `${config.remote_folder}/varfile_${number}.sh`;
    const command = config.execute_command?.render({ Path, Vars, EnvVarFile });
    return {
        origin,
        files: [{ path: EnvVarFile, content: Buffer.from(Vars), mode: 0o600 }, script],
        command: command ?? `. ${(0,guest_path/* guestWord */.Tq)(EnvVarFile)} && ${(0,guest_path/* guestWord */.Tq)(Path)}`,
    };
}


/***/ }),

/***/ 2076:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ resumptionBetweenScripts),
/* harmony export */   s: () => (/* binding */ forEachScriptFile)
/* harmony export */ });
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(859);

function resumptionBetweenScripts({ scripts }) {
    return { scripts };
}
/** Calls `run` for each script file in order, except for those that the restored checkpoint stands for. */
async function forEachScriptFile(config, { eachScript }, run) {
    for (const [index, file] of (0,_script_options_js__WEBPACK_IMPORTED_MODULE_0__/* .scriptFiles */ .pe)(config).entries()) {
        const runThis = () => run(file, index);
        await (eachScript?.(index, runThis) ?? runThis());
    }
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

/***/ 95387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ runTraced)
});

// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
;// CONCATENATED MODULE: ./src/components/shared/scripts/shell-messages.ts
/** How shells begin an error. A command such as `sh -c '. FILE'` puts the shell's own name first. */
const POSIX_FORMS = [
    // bash and BusyBox: "FILE: line 3: …". BusyBox names a built-in command before the line.
    /^(?<file>.+?): (?:(?<command>[^\s:]+): )?line (?<line>\d+): (?<text>.+)/,
    /^\S+: (?<file>.+?): (?:(?<command>[^\s:]+): )?line (?<line>\d+): (?<text>.+)/,
    // dash: "FILE: 3: …".
    /^(?<file>.+?): (?<line>\d+): (?<text>.+)/,
    /^\S+: (?<line>\d+): (?<file>.+?): (?<text>.+: .+)/,
];
/** Windows PowerShell writes the first form, and PowerShell 7 the second. */
const POWERSHELL_FORMS = [/^At (?<file>.+):(?<line>\d+) char:\d+$/, /^[\w.-]+: (?<file>.+):(?<line>\d+)$/];
/** PowerShell's own words stand on the line before the place, or on the few after it. */
const POWERSHELL_LINES_AFTER = 4;
const READS_ANOTHER_FILE = /(?:^|[;&|({]|\b(?:then|do|else))\s*(?:\.|source)\s+\S/;
const SYNTAX_ERROR = /^syntax error/i;
/** Only bash says these, and a syntax error is found while the file itself is read. */
const ALWAYS_ON_ITS_LINE = /^syntax error|: command not found$|: unbound variable$/i;
/** The errors that a POSIX shell placed in `file`, whose text is `lines`, in the order of the output. */
function posixMessages(output, file, lines) {
    const code = lines.map((line) => (line.trimStart().startsWith('#') ? '' : line.trim()));
    const readsAnotherFile = code.some((line) => READS_ANOTHER_FILE.test(line));
    const needsProof = readsAnotherFile || code.some((line) => line.includes('`'));
    const codeAt = ({ line }) => code[line - 1] ?? '';
    return output
        .flatMap((outputLine) => posixMessage(outputLine, file) ?? [])
        .filter(({ text }) => !text.startsWith('eval: '))
        .map((message) => (readsAnotherFile ? message : atMissingCommand(message, code)))
        .map((message) => beforeEndOfFile(message, code))
        .filter((message) => codeAt(message) !== '' && !isFromTrap(message, codeAt(message)))
        .filter((message) => !needsProof || fitsLine(message, codeAt(message)));
}
/**
 * Shells miscount in a trap, in `eval` and in a command of several lines. If the line that they name lacks the command
 * that was not found, and just one line has it, the error is moved there.
 */
function atMissingCommand(message, code) {
    const command = /^(\S+): (?:command )?not found$/.exec(message.text)?.[1];
    // A line with a variable may well run a command that it does not spell out.
    if (command === undefined || code[message.line - 1]?.includes('$'))
        return message;
    const [line, ...others] = code.flatMap((text, index) => (wordsOf(text).includes(command) ? [index + 1] : []));
    return line === undefined || others.length > 0 ? message : { ...message, line };
}
/** A shell places an unexpected end of the file on a line that does not exist. The last line of code stands for it. */
function beforeEndOfFile(message, code) {
    const lastLine = code.findLastIndex((line) => line !== '') + 1;
    return SYNTAX_ERROR.test(message.text) ? { ...message, line: Math.min(message.line, lastLine) } : message;
}
/** BusyBox places an error of a trap on the `exit` that has set the trap off. */
function isFromTrap({ text }, line) {
    return /^exit \d+$/.test(line) && !SYNTAX_ERROR.test(text);
}
function wordsOf(line) {
    return line.split(/[\s"'`$(){};|&<>=]+/);
}
function posixMessage(outputLine, file) {
    for (const form of POSIX_FORMS) {
        const { file: named, command, line, text } = form.exec(outputLine.trimEnd())?.groups ?? {};
        if (named === undefined || text === undefined || !isSameFile(named, file))
            continue;
        // Older versions of dash name the file twice.
        const said = text.startsWith(`${named}: `) ? text.slice(named.length + 2) : text;
        return { line: Number(line), text: command === undefined ? said : `${command}: ${said}` };
    }
    return undefined;
}
/**
 * dash and BusyBox give our file's name with the line number of a file that it reads in, and count anew inside
 * backticks. So we believe the number only if that line holds the word that the message is about.
 */
function fitsLine({ text }, line) {
    if (ALWAYS_ON_ITS_LINE.test(text))
        return true;
    const [about = ''] = text.split(': ');
    if (READS_ANOTHER_FILE.test(line))
        return about === '.' || about === 'source';
    return wordsOf(line).includes(about.slice(about.lastIndexOf(' ') + 1));
}
/** The errors that PowerShell placed in `file`, in the order of the output. */
function powershellMessages(output, file) {
    const ours = { ...file, path: windowsSpelling(file.path) };
    return output.flatMap((outputLine, index) => {
        const place = POWERSHELL_FORMS.map((form) => form.exec(outputLine.trim())?.groups).find(Boolean);
        if (place?.file === undefined || !isSameFile(windowsSpelling(place.file), ours))
            return [];
        const around = output.slice(Math.max(0, index - 1), index + 1 + POWERSHELL_LINES_AFTER);
        return [{ line: Number(place.line), text: around.join('\n').trim() }];
    });
}
function windowsSpelling(path) {
    return path.replaceAll('\\', '/').toLowerCase();
}
function isSameFile(named, { path, hasUniqueName = false }) {
    const nameOf = (file) => file.slice(file.lastIndexOf('/') + 1);
    return named === path || (hasUniqueName && nameOf(named) === nameOf(path));
}

;// CONCATENATED MODULE: ./src/components/shared/scripts/script-origin.ts






/** Runs a script so that its failure is traced to `origin`. `ranAs` is asked only then, when the path is known. */
function runTraced(origin, ranAs, context, run) {
    const blamedLine = (output) => {
        const script = origin.file === undefined ? inlineScript(origin, context) : scriptFile(origin.file, context);
        return script && lastBlamedLine(output, ranAs(), script);
    };
    return context.asScript?.({ file: origin.file, blamedLine }, run) ?? run();
}
function lastBlamedLine(output, file, script) {
    const messages = [...posixMessages(output, file, script.lines), ...powershellMessages(output, file)];
    for (const { line } of messages.toReversed()) {
        const subject = script.placeOf(line);
        if (subject === undefined)
            continue;
        const texts = new Set(messages.filter((message) => message.line === line).map(({ text }) => text));
        return { subject, message: [...texts].join('\n') };
    }
    return undefined;
}
function scriptFile(name, { host }) {
    const path = (0,sdk_host/* hostPath */.y)(host, name);
    try {
        const file = new source_file/* SourceFile */.sC(name, (0,text_encoding/* decodeText */.g7)((0,read_source/* readSourceBytes */.ht)(path)).text, path);
        return { lines: file.text.split('\n'), placeOf: (line) => lineRanges(file.range())[line - 1] };
    }
    catch {
        // The script has removed itself, or is too large to be text. The failure is reported all the same.
        return undefined;
    }
}
function inlineScript({ option, commands, header }, { settings }) {
    const added = header.flatMap((text) => text.split('\n'));
    const own = commands.flatMap((command, item) => command.split('\n').map((text, index) => ({ text, item, index })));
    return {
        lines: [...added, ...own.map(({ text }) => text)],
        placeOf(line) {
            const found = own[line - 1 - added.length];
            if (found === undefined)
                return undefined;
            // If the list is not written out, this is the option's whole value.
            const written = (0,schema_settings/* rangeOfOption */.A)(settings, [option, found.item]);
            return lineOfHeredoc(written, commands[found.item] ?? '', found.index) ?? written;
        },
    };
}
/** The line of a heredoc that gave line `index` of `command`. Undefined if it is no heredoc, or if that is in doubt. */
function lineOfHeredoc(written, command, index) {
    const source = (0,source_file/* textOf */.b6)(written).trimEnd();
    if (!source.startsWith('<<'))
        return undefined;
    const body = lineRanges({ ...written, end: written.start + source.length }).slice(1, -1);
    const lines = command.replace(/\n$/, '').split('\n');
    // A directive, a strip marker or a value of several lines moves the lines after it.
    if (lines.length === body.length && !/%\{|\$\{~|~\}/.test(source))
        return body[index];
    const alike = body.filter((range) => (0,source_file/* textOf */.b6)(range).trim() === lines[index]?.trim());
    return alike.length === 1 ? alike[0] : undefined;
}
function lineRanges(range) {
    let start = range.start;
    return (0,source_file/* textOf */.b6)(range)
        .split('\n')
        .map((text) => {
        const line = { ...range, start, end: start + text.replace(/\r$/, '').length };
        start += text.length + 1;
        return line;
    });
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