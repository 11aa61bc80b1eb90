"use strict";
exports.id = 632;
exports.ids = [632];
exports.modules = {

/***/ 90632:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  chefClientProvisioner: () => (/* binding */ chefClientProvisioner)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/communicators/guest/guest-path.ts
var guest_path = __webpack_require__(76591);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-files.ts
var guest_files = __webpack_require__(15421);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-script.ts
var guest_script = __webpack_require__(69031);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/elevation.ts
var elevation = __webpack_require__(76587);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/removal.ts
var removal = __webpack_require__(96508);
// EXTERNAL MODULE: ./src/components/shared/ruby-string.ts
var ruby_string = __webpack_require__(86790);
// EXTERNAL MODULE: ./src/components/core/provisioners/windows/scripts.ts
var scripts = __webpack_require__(43588);
;// CONCATENATED MODULE: ./src/components/chef/guest-commands.ts


function guestCommands({ guest_os_type, prevent_sudo, version }) {
    if (guest_os_type.toLowerCase() === 'windows') {
        const chosen = version === undefined ? '' : ` -version ${(0,scripts/* inSingleQuotes */.dn)(version)}`;
        return {
            staging: 'C:/Windows/Temp/packer-chef-client',
            install: (0,scripts/* encodedCommand */.gY)(`Invoke-RestMethod -UseBasicParsing https://omnitruck.chef.io/install.ps1 | Invoke-Expression; Install-Project${chosen}`),
            client: 'c:/opscode/chef/bin/chef-client.bat',
            knife: 'c:/opscode/chef/bin/knife.bat',
            makeFolder: (folder) => (0,scripts/* encodedCommand */.gY)(`$null = New-Item -ItemType Directory -Force -Path ${(0,scripts/* inSingleQuotes */.dn)(folder)}`),
            removeFolder: (folder) => (0,scripts/* encodedCommand */.gY)(`if (Test-Path -LiteralPath ${(0,scripts/* inSingleQuotes */.dn)(folder)}) { Remove-Item -Recurse -Force -ErrorAction Stop -LiteralPath ${(0,scripts/* inSingleQuotes */.dn)(folder)} }`),
        };
    }
    const sudo = prevent_sudo ? '' : 'sudo ';
    return {
        staging: '/tmp/packer-chef-client',
        install: `curl -fL https://omnitruck.chef.io/install.sh | ${sudo}bash -s --${version === undefined ? '' : ` -v ${(0,guest_path/* guestWord */.Tq)(version)}`}`,
        client: `${sudo}chef-client`,
        knife: `${sudo}knife`,
        // The staging folder holds keys, so only the user who logs in may read it.
        makeFolder: (folder) => `${sudo}mkdir -p -m 700 ${(0,guest_path/* guestWord */.Tq)(folder)} && ${sudo}chown "$(id -u)" ${(0,guest_path/* guestWord */.Tq)(folder)}`,
        removeFolder: (folder) => `${sudo}rm -rf ${(0,guest_path/* guestWord */.Tq)(folder)}`,
    };
}

// EXTERNAL MODULE: ./src/components/shared/inputs/found-inputs.ts
var found_inputs = __webpack_require__(89648);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/chef/options.ts


const chefSchema = {
    server_url: field/* field */.Z.string({ required: true, doc: 'The Chef server.' }),
    run_list: field/* field */.Z.strings({ doc: 'The run list.' }),
    json: field/* field */.Z.value(type/* DYNAMIC */.u5, { doc: "The node's attributes, as an object." }),
    json_string: field/* field */.Z.string({ doc: 'The same as JSON text. Its top-level keys replace those of `json`.' }),
    node_name: field/* field */.Z.string({ doc: 'The name of the node. By default, a new one.' }),
    chef_environment: field/* field */.Z.string({ doc: "The node's environment." }),
    policy_group: field/* field */.Z.string({ doc: 'The policy group. It needs `policy_name`.' }),
    policy_name: field/* field */.Z.string({ doc: 'The policy.' }),
    chef_license: field/* field */.Z.string({ doc: "Accepts Chef's licence. `accept-silent` if the default command installs Chef." }),
    validation_client_name: field/* field */.Z.string({ doc: 'The validator, `chef-validator` unless set.' }),
    validation_key_path: field/* field */.Z.string({ doc: "The validator's key on this machine." }),
    client_key: field/* field */.Z.string({ doc: "Where the client's key is on the guest. By default, in the staging folder." }),
    encrypted_data_bag_secret_path: field/* field */.Z.string({ doc: 'The secret for data bags on this machine.' }),
    ssl_verify_mode: field/* field */.Z.string({
        doc: "Whether the server's certificate is checked: `verify_peer` or `verify_none`.",
    }),
    trusted_certs_dir: field/* field */.Z.string({ doc: 'A folder of certificates on the guest.' }),
    rubygems_url: field/* field */.Z.string({ doc: 'A source of gems.' }),
    config_template: field/* field */.Z.string({
        doc: 'A file to render as `client.rb`, with `{{ .ServerUrl }}`, `{{ .NodeName }}` and the other options by such names.',
    }),
    skip_install: field/* field */.Z.bool({ default: false, doc: 'Chef is there already.' }),
    version: field/* field */.Z.string({ doc: 'The version to install.' }),
    install_command: field/* field */.Z.template({ doc: 'Installs Chef. It sees `{{ .Sudo }}` and `{{ .Version }}`.' }),
    execute_command: field/* field */.Z.template({
        doc: 'Runs Chef. It sees `{{ .Sudo }}`, `{{ .ConfigPath }}` and `{{ .JsonPath }}`.',
    }),
    knife_command: field/* field */.Z.template({ doc: 'Runs knife. It sees `{{ .Sudo }}`, `{{ .Args }}` and `{{ .Flags }}`.' }),
    prevent_sudo: field/* field */.Z.bool({ default: false, doc: 'Runs nothing under `sudo`.' }),
    guest_os_type: field/* field */.Z.string({
        default: 'unix',
        doc: '`unix` or `windows`, which chooses the default commands and paths.',
    }),
    elevated_user: field/* field */.Z.string({ doc: 'On Windows, runs Chef as this user in a scheduled task.' }),
    elevated_password: field/* field */.Z.string({ doc: "That user's password." }),
    staging_directory: field/* field */.Z.string({ doc: 'Where the configuration and keys go.' }),
    skip_clean_node: field/* field */.Z.bool({ default: false, doc: 'Leaves the node on the server.' }),
    skip_clean_client: field/* field */.Z.bool({ default: false, doc: 'Leaves the client on the server.' }),
    skip_clean_staging_directory: field/* field */.Z.bool({
        default: false,
        doc: 'Leaves the staging folder, with its keys, in the image.',
    }),
};
const HOST_FILES = ['validation_key_path', 'encrypted_data_bag_secret_path', 'config_template'];
/** The options that become strings in `client.rb`. */
const RUBY_STRINGS = [
    'server_url',
    'node_name',
    'client_key',
    'trusted_certs_dir',
    'chef_license',
    'validation_client_name',
    'chef_environment',
    'policy_group',
    'policy_name',
    'rubygems_url',
];
const chefChecks = [
    ...HOST_FILES.map((option) => (config, { requirePath }) => {
        const file = config[option];
        if (file !== undefined && !file.startsWith('~'))
            requirePath(option, file, 'file');
    }),
    ({ guest_os_type }, { error }) => {
        if (!/^(?:unix|windows)$/i.test(guest_os_type))
            error('guest_os_type', 'Use "unix" or "windows".');
    },
    ({ version, skip_install }, { warn }) => {
        if (version !== undefined && skip_install)
            warn('version', 'It has no effect, since "skip_install" is true.');
    },
    ({ elevated_user, elevated_password }, { warn }) => {
        // The warning is placed at the missing option, so that the line with the password is not quoted.
        if (elevated_password !== undefined && elevated_user === undefined)
            warn('elevated_user', '"elevated_password" is set. It has no effect without "elevated_user".');
    },
    ({ policy_group, policy_name }, { error }) => {
        if ((policy_group === undefined) !== (policy_name === undefined))
            error('policy_name', 'Set both "policy_name" and "policy_group", or neither.');
    },
    ({ json }, { error }) => {
        if (json !== undefined && json.kind !== 'mapping')
            error('json', 'It takes an object.');
    },
    ({ json_string = '{}' }, { error }) => {
        if (parseObject(json_string) === undefined)
            error('json_string', 'It takes the JSON text of an object.');
    },
    ({ ssl_verify_mode: mode }, { error, warn }) => {
        if (mode === undefined || mode === 'verify_peer' || mode === 'verify_none')
            return;
        // The mode is written as a Ruby symbol. Any other text would be a syntax error in client.rb.
        const report = /^[a-z_]\w*$/i.test(mode) ? warn : error;
        report('ssl_verify_mode', `Chef has no mode "${mode}". Use "verify_peer" or "verify_none".`);
    },
    ...RUBY_STRINGS.map((option) => (config, { warn }) => {
        if (config.config_template === undefined && config[option]?.includes('#{'))
            warn(option, '"#{…}" reaches Chef as plain text. To have it run as Ruby, write a "config_template".');
    }),
];
/** As in the official plugin, `null` stands for an empty object. */
function parseObject(text) {
    try {
        const parsed = JSON.parse(text);
        return typeof parsed === 'object' && !Array.isArray(parsed) ? (parsed ?? {}) : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/components/chef/inputs.ts



function chefInputs(config, { host }) {
    const found = new found_inputs/* FoundInputs */.Y(host);
    for (const name of HOST_FILES) {
        const file = found.option(config, name);
        if (file !== undefined)
            found.add(file.startsWith('~') ? (0,sdk_host/* hostPathWithHome */.D)(host, file) : file);
    }
    found.addBlindSpot('the cookbooks on the Chef server are not visible');
    return found.inputs;
}

;// CONCATENATED MODULE: ./src/components/chef/provisioner.ts
















const CLEAN_UP_MILLISECONDS = 120_000;
/** The settings of `client.rb`, each with the name by which a `config_template` refers to it. */
const SETTINGS = {
    chef_server_url: 'ServerUrl',
    node_name: 'NodeName',
    client_key: 'ClientKey',
    ssl_verify_mode: 'SslVerifyMode',
    trusted_certs_dir: 'TrustedCertsDir',
    chef_license: 'ChefLicense',
    encrypted_data_bag_secret: 'EncryptedDataBagSecretPath',
    validation_client_name: 'ValidationClientName',
    validation_key: 'ValidationKeyPath',
    environment: 'ChefEnvironment',
    policy_group: 'PolicyGroup',
    policy_name: 'PolicyName',
    rubygems_url: 'RubygemsURL',
};
const chefClientProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs `chef-client` against a Chef server, and then removes the node, the client and the keys.',
    schema: chefSchema,
    checks: chefChecks,
    inputs: chefInputs,
    async run(config, context) {
        const commands = guestCommands(config);
        const staging = config.staging_directory ?? commands.staging;
        const settings = settingsOf(config, staging);
        const Sudo = !config.prevent_sudo;
        if (!config.skip_install) {
            context.ui.say('Installing Chef...');
            await (0,guest_script/* runRequired */.xJ)(config.install_command?.render({ Sudo, Version: config.version ?? '' }) ?? commands.install, 'Installing Chef', context);
        }
        const removal = {
            paths: [staging],
            command: commands.removeFolder(staging),
            afterSuccess: 'remove-or-fail',
            milliseconds: CLEAN_UP_MILLISECONDS,
        };
        await (0,guest_files/* withGuestFiles */.S)(config.skip_clean_staging_directory ? undefined : removal, context, async () => {
            await (0,guest_script/* runRequired */.xJ)(commands.makeFolder(staging), 'Making the staging folder', context);
            await uploadFiles(config, staging, settings, context);
            try {
                await runChef(config, commands, staging, context);
            }
            catch (error) {
                await removeFromServer(config, commands, staging, settings, context).catch((problem) => context.ui.error((0,failure/* messageOf */.bD)(problem)));
                throw error;
            }
            await removeFromServer(config, commands, staging, settings, context);
        });
    },
});
async function runChef(config, commands, staging, context) {
    const ConfigPath = `${staging}/client.rb`;
    const JsonPath = `${staging}/first-boot.json`;
    const command = config.execute_command?.render({ Sudo: !config.prevent_sudo, ConfigPath, JsonPath }) ??
        `${commands.client} --no-color -c ${(0,guest_path/* guestWord */.Tq)(ConfigPath)} -j ${(0,guest_path/* guestWord */.Tq)(JsonPath)}`;
    const { elevated_user: user, elevated_password: password } = config;
    context.ui.say('Running Chef...');
    if (user === undefined)
        return (0,guest_script/* runRequired */.xJ)(command, 'Chef', context);
    const path = (0,elevation/* elevationPath */.L)();
    await (0,guest_files/* withGuestFiles */.S)((0,removal/* windowsRemoval */.K)([path]), context, async () => {
        const elevated = await (0,elevation/* elevatedCommand */.G)({ path, command, user, password }, 'powershell', context);
        await (0,guest_script/* runRequired */.xJ)(elevated, 'Chef', context);
    });
}
function settingsOf(config, staging) {
    const installsByDefault = !config.skip_install && config.install_command === undefined;
    return {
        chef_server_url: config.server_url,
        node_name: config.node_name ?? `packer-${(0,external_node_crypto_.randomUUID)()}`,
        client_key: config.client_key ?? `${staging}/client.pem`,
        ssl_verify_mode: config.ssl_verify_mode,
        trusted_certs_dir: config.trusted_certs_dir,
        chef_license: config.chef_license ?? (installsByDefault ? 'accept-silent' : undefined),
        encrypted_data_bag_secret: config.encrypted_data_bag_secret_path && `${staging}/encrypted_data_bag_secret`,
        validation_client_name: config.validation_client_name,
        validation_key: config.validation_key_path && `${staging}/validation.pem`,
        environment: config.chef_environment,
        policy_group: config.policy_group,
        policy_name: config.policy_name,
        rubygems_url: config.rubygems_url,
    };
}
function rubyConfig(settings) {
    const lines = Object.entries(settings).flatMap(([name, value]) => value === undefined ? [] : [`${name} ${name === 'ssl_verify_mode' ? `:${value}` : (0,ruby_string/* rubyString */.s)(value)}`]);
    return ['log_level :info', 'log_location STDOUT', ...lines, ''].join('\n');
}
async function uploadFiles(config, staging, settings, context) {
    const { communicator, host, signal, interpolator } = context;
    const read = async (file) => file === undefined ? undefined : promises_default().readFile((0,sdk_host/* hostPathWithHome */.D)(host, file));
    const template = await read(config.config_template);
    const data = Object.fromEntries(Object.entries(SETTINGS).map(([name, key]) => [key, settings[name] ?? '']));
    const attributes = JSON.stringify(config.json ? (0,plain/* toPlain */.U)(config.json) : {});
    const rendered = JSON.parse(attributes, (_key, value) => typeof value === 'string' ? interpolator.compile(value).render() : value);
    const runsKnife = !config.skip_clean_node || !config.skip_clean_client;
    const validation_client_name = settings.validation_client_name ?? 'chef-validator';
    const { chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir } = settings;
    const files = {
        'validation.pem': await read(config.validation_key_path),
        encrypted_data_bag_secret: await read(config.encrypted_data_bag_secret_path),
        'client.rb': template
            ? interpolator.compile((0,text_encoding/* decodeText */.g7)(template).text).render(data)
            : rubyConfig({ ...settings, validation_client_name }),
        'knife.rb': runsKnife
            ? rubyConfig({ chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir })
            : undefined,
        'first-boot.json': JSON.stringify({
            ...rendered,
            ...parseObject(config.json_string ?? '{}'),
            ...(config.run_list.length > 0 && { run_list: config.run_list }),
        }, undefined, 2),
    };
    for (const [name, content] of Object.entries(files)) {
        if (content !== undefined)
            await communicator.upload(`${staging}/${name}`, { content: Buffer.from(content), mode: 0o600 }, signal);
    }
}
/** Runs every clean-up step, even if one fails or the build was cancelled, and then throws the first failure. */
async function removeFromServer(config, commands, staging, settings, outer) {
    const context = { ...outer, signal: AbortSignal.timeout(CLEAN_UP_MILLISECONDS) };
    const Flags = `-y -c ${(0,guest_path/* guestWord */.Tq)(`${staging}/knife.rb`)}`;
    const knife = (kind) => {
        const Args = `${kind} delete ${(0,guest_path/* guestWord */.Tq)(settings.node_name ?? '')}`;
        return (config.knife_command?.render({ Sudo: !config.prevent_sudo, Args, Flags }) ?? `${commands.knife} ${Args} ${Flags}`);
    };
    const steps = Object.entries({
        'Removing the node': !config.skip_clean_node && knife('node'),
        'Removing the client': !config.skip_clean_client && knife('client'),
    });
    const failures = [];
    for (const [what, command] of steps) {
        if (command)
            await (0,guest_script/* runRequired */.xJ)(command, what, context).catch((error) => failures.push(error));
    }
    if (failures.length > 0)
        throw failures[0];
}


/***/ }),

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

/***/ 86790:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ rubyString)
/* harmony export */ });
/** Quotes text as a Ruby string literal, escaped so that Ruby interpolates nothing in it. */
function rubyString(text) {
    return JSON.stringify(text).replaceAll('#', '\\#');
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


/***/ })

};
;