"use strict";
exports.id = 4566;
exports.ids = [4566];
exports.modules = {

/***/ 96508:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ windowsRemoval)
/* harmony export */ });
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43588);

const CLEAN_UP_MILLISECONDS = 60_000;
/** A script may have shut the machine down, as Sysprep does, so this removal cannot fail the build. */
function windowsRemoval(paths, shell) {
    const list = paths.map(_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .inSingleQuotes */ .dn).join(', ');
    const script = [
        `Remove-Item -Force -ErrorAction SilentlyContinue -LiteralPath ${list}`,
        `if ((Test-Path -LiteralPath ${list}) -contains $true) { exit 1 }`,
        'exit 0',
    ].join('; ');
    return {
        paths,
        command: (0,_scripts_js__WEBPACK_IMPORTED_MODULE_0__/* .encodedCommand */ .gY)(script, shell),
        afterSuccess: 'remove-or-report',
        milliseconds: CLEAN_UP_MILLISECONDS,
    };
}


/***/ }),

/***/ 33827:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ runScriptFiles)
/* harmony export */ });
/* harmony import */ var _shared_scripts_each_script_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2076);
/* harmony import */ var _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69031);
/* harmony import */ var _shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(859);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43588);




/** Runs the script files of `powershell` or `windows-shell`. They stay on the guest until the last one has run. */
async function runScriptFiles(config, context, runScript) {
    let next = 0;
    await (0,_shared_scripts_each_script_js__WEBPACK_IMPORTED_MODULE_0__/* .forEachScriptFile */ .s)(config, context, async (file, index) => {
        await putBack((0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptFiles */ .pe)(config).slice(next, index), config, context);
        next = index + 1;
        await runScript({ file }, await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .readScript */ .Uq)(context.host, file));
    });
}
/**
 * Where `remote_path` is a folder, a script can call an earlier one. A checkpoint lacks the earlier ones if it was taken
 * when they were all that the provisioner had, so those that a resumed build passes over are uploaded again.
 */
async function putBack(passedOver, { remote_path: folder, skip_clean, start_retry_timeout }, context) {
    if (folder === undefined || !(0,_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .namesFolder */ .z0)(folder) || skip_clean === true)
        return;
    for (const file of passedOver) {
        const script = { path: (0,_scripts_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteScriptPath */ .f2)(folder, file), content: await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .readScript */ .Uq)(context.host, file) };
        await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .whenReachable */ .qk)(start_retry_timeout, context, () => (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadScript */ .hf)(script, context));
    }
}


/***/ }),

/***/ 43588:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ temporaryFile),
/* harmony export */   aH: () => (/* binding */ windowsScriptSchema),
/* harmony export */   dn: () => (/* binding */ inSingleQuotes),
/* harmony export */   f2: () => (/* binding */ remoteScriptPath),
/* harmony export */   gY: () => (/* binding */ encodedCommand),
/* harmony export */   j7: () => (/* binding */ escapeInDoubleQuotes),
/* harmony export */   qF: () => (/* binding */ powershellFile),
/* harmony export */   z0: () => (/* binding */ namesFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);


const windowsScriptSchema = {
    binary: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ default: false, doc: 'Accepted for Packer: these scripts are always sent unchanged.' }),
};
function temporaryFile(stem, extension, id) {
    return `c:/Windows/Temp/${stem}-${id}.${extension}`;
}
/** A `remote_path` that ends in a separator names a folder. */
function namesFolder(remotePath) {
    return /[/\\]$/.test(remotePath);
}
function remoteScriptPath(remotePath, file) {
    return namesFolder(remotePath) ? remotePath + node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) : remotePath;
}
/** PowerShell takes curly quotes for quotes too. */
function inSingleQuotes(text) {
    return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
function escapeInDoubleQuotes(text) {
    return text.replace(/[`$"'\u201c-\u201e]/g, '`$&');
}
/** Without the mark, Windows PowerShell reads a file in the machine's own code page. */
function powershellFile(text) {
    return Buffer.from(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text);
}
/** A command line that means the same to cmd and to PowerShell, whichever is the guest's shell. */
function encodedCommand(script, program = 'powershell.exe') {
    const encoded = Buffer.from(`$ProgressPreference = 'SilentlyContinue'; ${script}`, 'utf16le').toString('base64');
    return `${program} -NoProfile -EncodedCommand ${encoded}`;
}


/***/ }),

/***/ 54566:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   windowsShellProvisioner: () => (/* binding */ windowsShellProvisioner)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17223);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);
/* harmony import */ var _shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(859);
/* harmony import */ var _shared_scripts_each_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2076);
/* harmony import */ var _shared_scripts_guest_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15421);
/* harmony import */ var _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69031);
/* harmony import */ var _shared_scripts_script_origin_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95387);
/* harmony import */ var _shared_scripts_guest_path_check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21086);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96508);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33827);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(43588);











const INLINE_NAME = 'inline.bat';
const windowsShellProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineProvisioner */ .MA)({
    summary: 'Runs batch files with `cmd` on the machine being built.',
    schema: {
        ..._shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .guestScriptSchema */ .t3,
        ..._scripts_js__WEBPACK_IMPORTED_MODULE_10__/* .windowsScriptSchema */ .aH,
        execute_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.template({
            default: '{{.Vars}}"{{.Path}}"',
            doc: 'Runs a script. It sees `{{.Path}}` and `{{.Vars}}`.',
        }),
        remote_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
            default: 'c:/Windows/Temp/script.bat',
            doc: 'Where a script is put. It is removed afterwards.',
        }),
    },
    checks: [..._shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .guestScriptChecks */ .jL, (0,_shared_scripts_guest_path_check_js__WEBPACK_IMPORTED_MODULE_7__/* .checkGuestPath */ .q)('remote_path')],
    inputs: _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .guestScriptInputs */ .Db,
    resumption: _shared_scripts_each_script_js__WEBPACK_IMPORTED_MODULE_3__/* .resumptionBetweenScripts */ .j,
    async run(config, context) {
        const Vars = (0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .formatVariables */ .f0)((0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptVariables */ .RF)(config, context), config.env_var_format ?? 'set "%s=%s" && ', (value) => value);
        const runScript = async (origin, content) => {
            const name = origin.file ?? INLINE_NAME;
            context.ui.say(`Provisioning with windows-shell script: ${name}`);
            const path = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_10__/* .remoteScriptPath */ .f2)(config.remote_path, name);
            await (0,_shared_scripts_script_origin_js__WEBPACK_IMPORTED_MODULE_6__/* .runTraced */ .T)(origin, () => ({ path }), context, async () => {
                const status = await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .whenReachable */ .qk)(config.start_retry_timeout, context, async () => {
                    await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .uploadScript */ .hf)({ path, content }, context);
                    return (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .runShown */ .pN)(config.execute_command.render({ Path: path, Vars }), context, (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .disconnectPolicy */ .Ld)(config));
                });
                (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .requireSuccess */ .z_)(config, status, origin.file);
            });
        };
        const names = config.inline.length > 0 ? [INLINE_NAME] : (0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptFiles */ .pe)(config);
        const paths = new Set(names.map((name) => (0,_scripts_js__WEBPACK_IMPORTED_MODULE_10__/* .remoteScriptPath */ .f2)(config.remote_path, name)));
        await (0,_shared_scripts_guest_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withGuestFiles */ .S)((0,_removal_js__WEBPACK_IMPORTED_MODULE_8__/* .windowsRemoval */ .K)([...paths]), context, async () => {
            // cmd can miss a label in a file whose lines end in LF alone.
            if (config.inline.length > 0) {
                const content = Buffer.from(`${config.inline.join('\n')}\n`.replace(/\r?\n/g, '\r\n'));
                await runScript({ option: 'inline', commands: config.inline, header: [] }, content);
            }
            await (0,_script_files_js__WEBPACK_IMPORTED_MODULE_9__/* .runScriptFiles */ .e)(config, context, runScript);
        });
    },
});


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


/***/ })

};
;