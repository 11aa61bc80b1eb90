"use strict";
exports.id = 6264;
exports.ids = [6264];
exports.modules = {

/***/ 76587:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ elevatedCommand),
/* harmony export */   L: () => (/* binding */ elevationPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69031);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43588);



/** From the Task Scheduler's API. */
const TASK = { createOrUpdate: 6, passwordLogon: 1, serviceLogon: 5, highestRunLevel: 1, normalPriority: 4 };
const STATE = { queued: 2, running: 4, hasNotRun: 267_011 };
/**
 * A script that runs a command as a scheduled task, which is the one way for a remote session to get a full local
 * log-on. It relays the output, exits with the command's status, and removes the task and itself.
 */
function elevationScript({ command, user, password }) {
    const [secret, logon] = password === undefined ? ['$null', TASK.serviceLogon] : [(0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .inSingleQuotes */ .dn)(password), TASK.passwordLogon];
    return `$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Remove-Item -LiteralPath $MyInvocation.MyCommand.Path -Force -ErrorAction SilentlyContinue
$name = 'packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}'
$log = Join-Path $env:SystemRoot "Temp\\$name.out"
$scheduler = New-Object -ComObject Schedule.Service
$scheduler.Connect()
$definition = $scheduler.NewTask(0)
$definition.Principal.RunLevel = ${TASK.highestRunLevel}
$definition.Settings.Priority = ${TASK.normalPriority}
$definition.Settings.ExecutionTimeLimit = 'PT24H'
$definition.Settings.DisallowStartIfOnBatteries = $false
$definition.Settings.StopIfGoingOnBatteries = $false
$action = $definition.Actions.Create(0)
$action.Path = 'cmd.exe'
$action.Arguments = '/c ' + ${(0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .inSingleQuotes */ .dn)(command)} + " > $log 2>&1"
$folder = $scheduler.GetFolder('\\')
$task = $folder.RegisterTaskDefinition($name, $definition, ${TASK.createOrUpdate}, ${(0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .inSingleQuotes */ .dn)(user)}, ${secret}, ${logon})
$reader = $null
try {
  $null = $task.Run($null)
  $startBy = (Get-Date).AddMinutes(1)
  do {
    Start-Sleep -Milliseconds 200
    $waiting = $task.LastTaskResult -eq ${STATE.hasNotRun}
    if ($waiting -and (Get-Date) -gt $startBy) { throw 'The elevated task did not start. Check elevated_user.' }
    $busy = $waiting -or $task.State -eq ${STATE.queued} -or $task.State -eq ${STATE.running}
    if (-not $reader -and (Test-Path -LiteralPath $log)) {
      $reader = New-Object IO.StreamReader ([IO.File]::Open($log, 'Open', 'Read', 'ReadWrite'))
    }
    if ($reader) { [Console]::Out.Write($reader.ReadToEnd()) }
  } while ($busy)
  $status = $task.LastTaskResult
} finally {
  if ($reader) { $reader.Close() }
  Remove-Item -LiteralPath $log -Force -ErrorAction SilentlyContinue
  $folder.DeleteTask($name, 0)
}
exit $status
`;
}
function elevationPath(id = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()) {
    return (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .temporaryFile */ .Ic)('packer-elevated-shell', 'ps1', id);
}
/** Uploads that script, and gives the command line that runs it with `shell`. */
async function elevatedCommand(elevation, shell, context) {
    const { path } = elevation;
    await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadScript */ .hf)({ path, content: (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .powershellFile */ .qF)(elevationScript(elevation)) }, context);
    return `${shell} -executionpolicy bypass -file "${path}"`;
}


/***/ }),

/***/ 66264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  powershellProvisioner: () => (/* binding */ powershellProvisioner)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-options.ts
var script_options = __webpack_require__(859);
// EXTERNAL MODULE: ./src/components/shared/scripts/each-script.ts
var each_script = __webpack_require__(2076);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-files.ts
var guest_files = __webpack_require__(15421);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-script.ts
var guest_script = __webpack_require__(69031);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-origin.ts + 1 modules
var script_origin = __webpack_require__(95387);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/elevation.ts
var elevation = __webpack_require__(76587);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-path-check.ts
var guest_path_check = __webpack_require__(21086);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/scripts.ts
var scripts = __webpack_require__(43588);
;// CONCATENATED MODULE: ./src/components/core/provisioners/windows/powershell-options.ts





const POLICIES = ['bypass', 'allsigned', 'default', 'remotesigned', 'restricted', 'undefined', 'unrestricted', 'none'];
const powershellSchema = {
    ...guest_script/* guestScriptSchema */.t3,
    ...scripts/* windowsScriptSchema */.aH,
    execute_command: field/* field */.Z.template({
        doc: 'Runs a script. It sees `{{.Path}}`, and `{{.Vars}}`, a script that sets the variables.',
    }),
    elevated_user: field/* field */.Z.string({ doc: 'Runs the scripts as this user, in a scheduled task with full rights.' }),
    elevated_password: field/* field */.Z.string({
        doc: "That user's password. Leave it out for a service account such as `SYSTEM`.",
    }),
    elevated_execute_command: field/* field */.Z.template({ doc: 'As `execute_command`, when `elevated_user` is set.' }),
    elevated_env_var_format: field/* field */.Z.string({ doc: 'As `env_var_format`, when `elevated_user` is set.' }),
    execution_policy: field/* field */.Z.string({
        default: 'bypass',
        doc: `One of ${POLICIES.map((name) => `\`${name}\``).join(', ')}. With \`none\`, the guest's shell must be PowerShell.`,
    }),
    use_pwsh: field/* field */.Z.bool({ default: false, doc: 'Runs `pwsh` in place of `powershell`.' }),
    debug_mode: field/* field */.Z.integer({ default: 0, doc: 'The level for `Set-PSDebug -Trace`: 0, 1 or 2.' }),
    remote_path: field/* field */.Z.string({ doc: 'Where a script is put. By default, under `c:/Windows/Temp`.' }),
    remote_env_var_path: field/* field */.Z.string({ doc: 'Where the script that sets the variables is put.' }),
    skip_clean: field/* field */.Z.bool({ default: false, doc: 'Leaves the scripts on the guest.' }),
    pause_after: field/* field */.Z.duration({ doc: 'How long to wait after the last script.' }),
};
const powershellChecks = [
    ...guest_script/* guestScriptChecks */.jL,
    (0,guest_path_check/* checkGuestPath */.q)('remote_path'),
    (0,guest_path_check/* checkGuestPath */.q)('remote_env_var_path'),
    ({ elevated_user, elevated_password }, { error }) => {
        if (elevated_user === undefined && elevated_password !== undefined)
            error('elevated_password', 'It needs "elevated_user".');
    },
    ({ execution_policy }, { error }) => {
        if (!POLICIES.includes(execution_policy.toLowerCase()))
            error('execution_policy', `Use one of: ${POLICIES.join(', ')}.`);
    },
    ({ debug_mode }, { error }) => {
        if (debug_mode < 0 || debug_mode > 2)
            error('debug_mode', 'Use 0, 1 or 2.');
    },
    ({ elevated_env_var_format: format }, { error }) => {
        if (format !== undefined)
            (0,script_options/* checkVariableFormat */.uC)(format, (detail) => error('elevated_env_var_format', detail));
    },
];

// EXTERNAL MODULE: ./src/components/core/provisioners/windows/removal.ts
var removal = __webpack_require__(96508);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/script-files.ts
var script_files = __webpack_require__(33827);
;// CONCATENATED MODULE: ./src/components/core/provisioners/windows/powershell.ts













const INLINE_NAME = 'inline.ps1';
const VARIABLE_FORMAT = '$env:%s="%s"; ';
/** Follows the inline commands, so that they fail if they throw an exception or if the last program that they ran failed. */
const INLINE_ENDING = [
    '} catch {',
    '  Write-Error $_ -ErrorAction Continue',
    // Write-Error gives its own line as the place, so the line that threw is named too.
    '  $packwrightPlace = $_.InvocationInfo',
    '  Write-Output "At $($packwrightPlace.ScriptName):$($packwrightPlace.ScriptLineNumber) char:$($packwrightPlace.OffsetInLine)"',
    '  $packwrightStatus = 1',
    '}',
    'if ((Test-Path variable:global:LASTEXITCODE) -and $global:LASTEXITCODE) { exit $global:LASTEXITCODE }',
    'exit $packwrightStatus',
    '',
];
const powershellProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs PowerShell scripts on the machine being built.',
    schema: powershellSchema,
    checks: powershellChecks,
    inputs: guest_script/* guestScriptInputs */.Db,
    resumption: each_script/* resumptionBetweenScripts */.j,
    async run(config, context) {
        const format = (config.elevated_user === undefined ? config.env_var_format : config.elevated_env_var_format) ?? VARIABLE_FORMAT;
        const variables = (0,script_options/* formatVariables */.f0)((0,script_options/* scriptVariables */.RF)(config, context), format, scripts/* escapeInDoubleQuotes */.j7);
        const id = temporaryFileId(config, context);
        const variableFile = {
            path: config.remote_env_var_path ?? (0,scripts/* temporaryFile */.Ic)('packer-ps-env-vars', 'ps1', id),
            content: (0,scripts/* powershellFile */.qF)(variables),
        };
        const remotePath = config.remote_path ?? (0,scripts/* temporaryFile */.Ic)('script', 'ps1', id);
        const elevationFile = (0,elevation/* elevationPath */.L)(id);
        const runScript = async (origin, content) => {
            const name = origin.file ?? INLINE_NAME;
            context.ui.say(`Provisioning with powershell script: ${name}`);
            const path = (0,scripts/* remoteScriptPath */.f2)(remotePath, name);
            const ranAs = { path, hasUniqueName: config.remote_path === undefined };
            await (0,script_origin/* runTraced */.T)(origin, () => ranAs, context, async () => {
                const status = await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, async () => {
                    for (const file of [variableFile, { path, content }])
                        await (0,guest_script/* uploadScript */.hf)(file, context);
                    const command = await commandFor({ Path: path, Vars: variableFile.path }, elevationFile, config, context);
                    return (0,guest_script/* runShown */.pN)(command, context, (0,guest_script/* disconnectPolicy */.Ld)(config));
                });
                (0,guest_script/* requireSuccess */.z_)(config, status, origin.file);
            });
        };
        const names = config.inline.length > 0 ? [INLINE_NAME] : (0,script_options/* scriptFiles */.pe)(config);
        const paths = new Set([variableFile.path, ...names.map((name) => (0,scripts/* remoteScriptPath */.f2)(remotePath, name))]);
        if (config.elevated_user !== undefined)
            paths.add(elevationFile);
        await (0,guest_files/* withGuestFiles */.S)(config.skip_clean ? undefined : (0,removal/* windowsRemoval */.K)([...paths], shellOf(config)), context, async () => {
            if (config.inline.length > 0) {
                const header = [...preamble(config), '$packwrightStatus = 0', 'try {', variables];
                const content = (0,scripts/* powershellFile */.qF)([...header, ...config.inline, ...INLINE_ENDING].join('\n'));
                await runScript({ option: 'inline', commands: config.inline, header }, content);
            }
            await (0,script_files/* runScriptFiles */.e)(config, context, runScript);
        });
        await (0,guest_script/* pauseAfter */.l0)(config.pause_after, context);
    },
});
/**
 * A checkpoint between two scripts holds the temporary files. A resumed build must use the same names, or it would
 * leave those files in the image. So they are named after the first script, whose name is part of the checkpoint's key.
 */
function temporaryFileId({ scripts: [first] }, { eachScript }) {
    if (eachScript === undefined || first === undefined)
        return (0,external_node_crypto_.randomUUID)();
    return (0,external_node_crypto_.createHash)('sha256').update((0,external_node_path_.basename)(first)).digest('hex').slice(0, 32);
}
function preamble({ debug_mode }) {
    const silent = "Set-Variable -Name ProgressPreference -Scope Global -Value 'SilentlyContinue'";
    return debug_mode === 0 ? [silent] : [silent, `Set-PSDebug -Trace ${debug_mode}`];
}
function shellOf({ use_pwsh }) {
    return use_pwsh ? 'pwsh' : 'powershell';
}
function defaultCommand({ Path, Vars }, config) {
    const policy = config.execution_policy.toLowerCase();
    const lines = [...preamble(config), `. ${(0,scripts/* inSingleQuotes */.dn)(Vars)}`, `& ${(0,scripts/* inSingleQuotes */.dn)(Path)}`];
    if (policy === 'none')
        return `& { ${[...lines, 'exit $LastExitCode'].join('; ')} }`;
    const shell = `${shellOf(config)} -executionpolicy ${policy}`;
    if (config.inline.length > 0)
        return `${shell} -file "${Path}"`;
    // No "$" may stand in the quotes: a guest whose shell is PowerShell would expand it, and lose the exit status.
    const exit = 'exit (Get-Variable LASTEXITCODE -ValueOnly -ErrorAction Ignore)';
    return `${shell} -command "& { ${[...lines, exit].join('; ')} }"`;
}
async function commandFor(paths, elevationFile, config, context) {
    const { elevated_user: user, elevated_password: password } = config;
    const written = user === undefined ? config.execute_command : config.elevated_execute_command;
    const command = written?.render(paths) ?? defaultCommand(paths, config);
    return user === undefined
        ? command
        : (0,elevation/* elevatedCommand */.G)({ path: elevationFile, command, user, password }, shellOf(config), context);
}


/***/ }),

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