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

/***/ 54566:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   windowsShellProvisioner: () => (/* binding */ windowsShellProvisioner)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17223);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);
/* harmony import */ var _shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(859);
/* harmony import */ var _shared_scripts_guest_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15421);
/* harmony import */ var _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69031);
/* harmony import */ var _shared_scripts_guest_path_check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21086);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96508);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43588);








const INLINE_NAME = 'inline.bat';
const windowsShellProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineProvisioner */ .MA)({
    summary: 'Runs batch files with `cmd` on the machine being built.',
    schema: {
        ..._shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .guestScriptSchema */ .t3,
        ..._scripts_js__WEBPACK_IMPORTED_MODULE_7__/* .windowsScriptSchema */ .aH,
        execute_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.template({
            default: '{{.Vars}}"{{.Path}}"',
            doc: 'Runs a script. It sees `{{.Path}}` and `{{.Vars}}`.',
        }),
        remote_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
            default: 'c:/Windows/Temp/script.bat',
            doc: 'Where a script is put. It is removed afterwards.',
        }),
    },
    checks: [..._shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .guestScriptChecks */ .jL, (0,_shared_scripts_guest_path_check_js__WEBPACK_IMPORTED_MODULE_5__/* .checkGuestPath */ .q)('remote_path')],
    inputs: _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .guestScriptInputs */ .Db,
    async run(config, context) {
        const Vars = (0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .formatVariables */ .f0)((0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptVariables */ .RF)(config, context), config.env_var_format ?? 'set "%s=%s" && ', (value) => value);
        const runScript = async (name, content) => {
            context.ui.say(`Provisioning with windows-shell script: ${name}`);
            const path = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_7__/* .remoteScriptPath */ .f2)(config.remote_path, name);
            const status = await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .whenReachable */ .qk)(config.start_retry_timeout, context, async () => {
                await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .uploadScript */ .hf)({ path, content }, context);
                return (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .runShown */ .pN)(config.execute_command.render({ Path: path, Vars }), context, (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .disconnectPolicy */ .Ld)(config));
            });
            (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .requireSuccess */ .z_)(config, status);
        };
        const names = config.inline.length > 0 ? [INLINE_NAME] : (0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptFiles */ .pe)(config);
        const paths = new Set(names.map((name) => (0,_scripts_js__WEBPACK_IMPORTED_MODULE_7__/* .remoteScriptPath */ .f2)(config.remote_path, name)));
        await (0,_shared_scripts_guest_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withGuestFiles */ .S)((0,_removal_js__WEBPACK_IMPORTED_MODULE_6__/* .windowsRemoval */ .K)([...paths]), context, async () => {
            // cmd can miss a label in a file whose lines end in LF alone.
            if (config.inline.length > 0)
                await runScript(INLINE_NAME, Buffer.from(`${config.inline.join('\n')}\n`.replace(/\r?\n/g, '\r\n')));
            for (const file of (0,_shared_scripts_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptFiles */ .pe)(config))
                await runScript(file, await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_4__/* .readScript */ .Uq)(context.host, file));
        });
    },
});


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