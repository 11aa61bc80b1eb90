"use strict";
exports.id = 9053;
exports.ids = [9053];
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

/***/ 59053:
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
// EXTERNAL MODULE: ./src/communicators/guest-path.ts
var guest_path = __webpack_require__(58662);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/components/provisioners/guest-script.ts
var guest_script = __webpack_require__(74558);
// EXTERNAL MODULE: ./src/components/provisioners/windows/elevation.ts
var elevation = __webpack_require__(73881);
// EXTERNAL MODULE: ./src/components/ruby-string.ts
var ruby_string = __webpack_require__(37322);
// EXTERNAL MODULE: ./src/components/provisioners/windows/scripts.ts
var scripts = __webpack_require__(63686);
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
            removeFolder: (folder) => (0,scripts/* encodedCommand */.gY)(`Remove-Item -Recurse -Force -LiteralPath ${(0,scripts/* inSingleQuotes */.dn)(folder)}`),
        };
    }
    const sudo = prevent_sudo ? '' : 'sudo ';
    return {
        staging: '/tmp/packer-chef-client',
        install: `curl -fL https://omnitruck.chef.io/install.sh | ${sudo}bash -s --${version === undefined ? '' : ` -v ${(0,guest_path/* guestWord */.Tq)(version)}`}`,
        client: `${sudo}chef-client`,
        knife: `${sudo}knife`,
        // It holds keys, so it is the log-in user's alone.
        makeFolder: (folder) => `${sudo}mkdir -p -m 700 ${(0,guest_path/* guestWord */.Tq)(folder)} && ${sudo}chown "$(id -u)" ${(0,guest_path/* guestWord */.Tq)(folder)}`,
        removeFolder: (folder) => `${sudo}rm -rf ${(0,guest_path/* guestWord */.Tq)(folder)}`,
    };
}

// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/chef/options.ts


const chefSchema = {
    server_url: field/* field */.Z.string({ required: true, doc: 'The Chef server.' }),
    run_list: field/* field */.Z.strings({ doc: 'The run list.' }),
    json: field/* field */.Z.value(type/* DYNAMIC */.u5, { doc: "The node's attributes, as an object." }),
    json_string: field/* field */.Z.string({ doc: 'The same as JSON text.' }),
    node_name: field/* field */.Z.string({ doc: 'The name of the node. By default, a new one.' }),
    chef_environment: field/* field */.Z.string({ doc: "The node's environment." }),
    policy_group: field/* field */.Z.string({ doc: 'The policy group. It needs `policy_name`.' }),
    policy_name: field/* field */.Z.string({ doc: 'The policy.' }),
    chef_license: field/* field */.Z.string({ doc: "Accepts Chef's licence. `accept-silent` if the default command installs Chef." }),
    validation_client_name: field/* field */.Z.string({ default: 'chef-validator', doc: 'The validator.' }),
    validation_key_path: field/* field */.Z.string({ doc: "The validator's key on this machine." }),
    client_key: field/* field */.Z.string({ doc: "Where the client's key is on the guest. By default, in the staging folder." }),
    encrypted_data_bag_secret_path: field/* field */.Z.string({ doc: 'The secret for data bags on this machine.' }),
    ssl_verify_mode: field/* field */.Z.choice(['verify_none', 'verify_peer'], {
        doc: "Whether the server's certificate is checked.",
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
    ({ policy_group, policy_name }, { error }) => {
        if ((policy_group === undefined) !== (policy_name === undefined))
            error('policy_name', 'Set both "policy_name" and "policy_group", or neither.');
    },
    ({ json, json_string }, { error }) => {
        if (json !== undefined && json_string !== undefined)
            error('json_string', 'Set "json" or "json_string", not both.');
        else if (json !== undefined && json.kind !== 'mapping')
            error('json', 'It takes an object.');
        else if (json_string !== undefined && parseObject(json_string) === undefined)
            error('json_string', 'It takes the JSON text of an object.');
    },
];
function parseObject(text) {
    try {
        const parsed = JSON.parse(text);
        return typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed) ? parsed : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/components/chef/provisioner.ts













const CLEAN_UP_MILLISECONDS = 120_000;
/** `client.rb`'s settings, each with its name in a `config_template`. */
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
    inputs: (config) => ({ files: HOST_FILES.flatMap((option) => config[option] ?? []) }),
    async run(config, context) {
        const commands = guestCommands(config);
        const staging = config.staging_directory ?? commands.staging;
        const settings = settingsOf(config, staging);
        const Sudo = !config.prevent_sudo;
        if (!config.skip_install) {
            context.ui.say('Installing Chef...');
            await (0,guest_script/* runRequired */.xJ)(config.install_command?.render({ Sudo, Version: config.version ?? '' }) ?? commands.install, 'Installing Chef', context);
        }
        await (0,guest_script/* runRequired */.xJ)(commands.makeFolder(staging), 'Making the staging folder', context);
        let hasRun = false;
        try {
            await uploadFiles(config, staging, settings, context);
            const [ConfigPath, JsonPath] = [`${staging}/client.rb`, `${staging}/first-boot.json`];
            const command = config.execute_command?.render({ Sudo, ConfigPath, JsonPath }) ??
                `${commands.client} --no-color -c ${(0,guest_path/* guestWord */.Tq)(ConfigPath)} -j ${(0,guest_path/* guestWord */.Tq)(JsonPath)}`;
            const { elevated_user: user, elevated_password: password } = config;
            context.ui.say('Running Chef...');
            hasRun = true;
            await (0,guest_script/* runRequired */.xJ)(user === undefined ? command : await (0,elevation/* elevatedCommand */.G)({ command, user, password }, 'powershell', context), 'Chef', context);
        }
        catch (error) {
            await cleanUp(config, commands, staging, hasRun ? settings : undefined, context).catch((problem) => context.ui.error((0,failure/* messageOf */.bD)(problem)));
            throw error;
        }
        await cleanUp(config, commands, staging, settings, context);
    },
});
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
    const attributes = config.json ? (0,plain/* toPlain */.U)(config.json) : parseObject(config.json_string ?? '{}');
    const rendered = JSON.parse(JSON.stringify(attributes), (_key, value) => typeof value === 'string' && config.json ? interpolator.compile(value).render() : value);
    const { chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir } = settings;
    const files = {
        'validation.pem': await read(config.validation_key_path),
        encrypted_data_bag_secret: await read(config.encrypted_data_bag_secret_path),
        'client.rb': template ? interpolator.compile((0,text_encoding/* decodeText */.g7)(template).text).render(data) : rubyConfig(settings),
        'knife.rb': rubyConfig({ chef_server_url, node_name, client_key, ssl_verify_mode, trusted_certs_dir }),
        'first-boot.json': JSON.stringify({ ...rendered, ...(config.run_list.length > 0 && { run_list: config.run_list }) }, undefined, 2),
    };
    for (const [name, content] of Object.entries(files)) {
        if (content !== undefined)
            await communicator.upload(`${staging}/${name}`, { content: Buffer.from(content), mode: 0o600 }, signal);
    }
}
/** Tries every step, also after a cancel, and then throws the first failure. Without `settings` no node was made. */
async function cleanUp(config, commands, staging, settings, outer) {
    const context = { ...outer, signal: AbortSignal.timeout(CLEAN_UP_MILLISECONDS) };
    const Flags = `-y -c ${(0,guest_path/* guestWord */.Tq)(`${staging}/knife.rb`)}`;
    const knife = (kind) => {
        const Args = `${kind} delete ${(0,guest_path/* guestWord */.Tq)(settings?.node_name ?? '')}`;
        return (config.knife_command?.render({ Sudo: !config.prevent_sudo, Args, Flags }) ?? `${commands.knife} ${Args} ${Flags}`);
    };
    const steps = Object.entries({
        'Removing the node': settings && !config.skip_clean_node && knife('node'),
        'Removing the client': settings && !config.skip_clean_client && knife('client'),
        'Removing the staging folder': !config.skip_clean_staging_directory && commands.removeFolder(staging),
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

/***/ 73881:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ elevatedCommand)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _guest_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74558);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63686);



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
/** Uploads that script, and gives the command line that runs it with `shell`. */
async function elevatedCommand(elevation, shell, context) {
    const path = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .temporaryFile */ .Ic)('packer-elevated-shell', 'ps1');
    await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadScript */ .hf)({ path, content: (0,_scripts_js__WEBPACK_IMPORTED_MODULE_2__/* .powershellFile */ .qF)(elevationScript(elevation)) }, context);
    return `${shell} -executionpolicy bypass -file "${path}"`;
}


/***/ }),

/***/ 63686:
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

/***/ 37322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ rubyString)
/* harmony export */ });
/** A literal in double quotes, in which Ruby interpolates nothing. */
function rubyString(text) {
    return JSON.stringify(text).replaceAll('#', '\\#');
}


/***/ })

};
;