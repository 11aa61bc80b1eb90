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
function elevationPath() {
    return (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .temporaryFile */ .Ic)('packer-elevated-shell', 'ps1');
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

// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/components/shared/scripts/script-options.ts
var script_options = __webpack_require__(859);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-files.ts
var guest_files = __webpack_require__(15421);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-script.ts
var guest_script = __webpack_require__(69031);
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
;// CONCATENATED MODULE: ./src/components/core/provisioners/windows/powershell.ts








const INLINE_NAME = 'inline.ps1';
const VARIABLE_FORMAT = '$env:%s="%s"; ';
const powershellProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs PowerShell scripts on the machine being built.',
    schema: powershellSchema,
    checks: powershellChecks,
    inputs: guest_script/* guestScriptInputs */.Db,
    async run(config, context) {
        const format = (config.elevated_user === undefined ? config.env_var_format : config.elevated_env_var_format) ?? VARIABLE_FORMAT;
        const variables = (0,script_options/* formatVariables */.f0)((0,script_options/* scriptVariables */.RF)(config, context), format, scripts/* escapeInDoubleQuotes */.j7);
        const variableFile = {
            path: config.remote_env_var_path ?? (0,scripts/* temporaryFile */.Ic)('packer-ps-env-vars', 'ps1'),
            content: (0,scripts/* powershellFile */.qF)(variables),
        };
        const remotePath = config.remote_path ?? (0,scripts/* temporaryFile */.Ic)('script', 'ps1');
        const elevationFile = (0,elevation/* elevationPath */.L)();
        const runScript = async (name, content) => {
            context.ui.say(`Provisioning with powershell script: ${name}`);
            const path = (0,scripts/* remoteScriptPath */.f2)(remotePath, name);
            const status = await (0,guest_script/* whenReachable */.qk)(config.start_retry_timeout, context, async () => {
                for (const file of [variableFile, { path, content }])
                    await (0,guest_script/* uploadScript */.hf)(file, context);
                const command = await commandFor({ Path: path, Vars: variableFile.path }, elevationFile, config, context);
                return (0,guest_script/* runShown */.pN)(command, context, (0,guest_script/* disconnectPolicy */.Ld)(config));
            });
            (0,guest_script/* requireSuccess */.z_)(config, status);
        };
        const names = config.inline.length > 0 ? [INLINE_NAME] : (0,script_options/* scriptFiles */.pe)(config);
        const paths = new Set([variableFile.path, ...names.map((name) => (0,scripts/* remoteScriptPath */.f2)(remotePath, name))]);
        if (config.elevated_user !== undefined)
            paths.add(elevationFile);
        await (0,guest_files/* withGuestFiles */.S)(config.skip_clean ? undefined : (0,removal/* windowsRemoval */.K)([...paths], shellOf(config)), context, async () => {
            if (config.inline.length > 0)
                await runScript(INLINE_NAME, (0,scripts/* powershellFile */.qF)(inlineScript(config, variables)));
            for (const file of (0,script_options/* scriptFiles */.pe)(config))
                await runScript(file, await (0,guest_script/* readScript */.Uq)(context.host, file));
        });
        await (0,guest_script/* pauseAfter */.l0)(config.pause_after, context);
    },
});
function preamble({ debug_mode }) {
    const silent = "Set-Variable -Name ProgressPreference -Scope Global -Value 'SilentlyContinue'";
    return debug_mode === 0 ? [silent] : [silent, `Set-PSDebug -Trace ${debug_mode}`];
}
/** The script fails if it throws an exception, or if the last program that it ran failed. */
function inlineScript(config, variables) {
    return [
        ...preamble(config),
        '$packwrightStatus = 0',
        'try {',
        variables,
        ...config.inline,
        '} catch {',
        '  Write-Error $_ -ErrorAction Continue',
        '  $packwrightStatus = 1',
        '}',
        'if ((Test-Path variable:global:LASTEXITCODE) -and $global:LASTEXITCODE) { exit $global:LASTEXITCODE }',
        'exit $packwrightStatus',
        '',
    ].join('\n');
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

/***/ 43588:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ temporaryFile),
/* harmony export */   aH: () => (/* binding */ windowsScriptSchema),
/* harmony export */   dn: () => (/* binding */ inSingleQuotes),
/* harmony export */   f2: () => (/* binding */ remoteScriptPath),
/* harmony export */   gY: () => (/* binding */ encodedCommand),
/* harmony export */   j7: () => (/* binding */ escapeInDoubleQuotes),
/* harmony export */   qF: () => (/* binding */ powershellFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);



const windowsScriptSchema = {
    binary: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.bool({ default: false, doc: 'Accepted for Packer: these scripts are always sent unchanged.' }),
};
function temporaryFile(stem, extension) {
    return `c:/Windows/Temp/${stem}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.${extension}`;
}
/** A `remote_path` that ends in a separator names a folder. */
function remoteScriptPath(remotePath, file) {
    return /[/\\]$/.test(remotePath) ? remotePath + node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) : remotePath;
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


/***/ })

};
;