"use strict";
exports.id = 2044;
exports.ids = [2044];
exports.modules = {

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

/***/ 42044:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   windowsShellProvisioner: () => (/* binding */ windowsShellProvisioner)
/* harmony export */ });
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5277);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39102);
/* harmony import */ var _guest_script_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74558);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63686);





const windowsShellProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineProvisioner */ .MA)({
    summary: 'Runs batch files with `cmd` on the machine being built.',
    schema: {
        ..._guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .guestScriptSchema */ .t3,
        ..._scripts_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsScriptSchema */ .aH,
        execute_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.template({
            default: '{{.Vars}}"{{.Path}}"',
            doc: 'Runs a script. It sees `{{.Path}}` and `{{.Vars}}`.',
        }),
        remote_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ default: 'c:/Windows/Temp/script.bat', doc: 'Where a script is put.' }),
    },
    checks: _guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .guestScriptChecks */ .jL,
    inputs: _guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .guestScriptInputs */ .Db,
    async run(config, context) {
        const Vars = (0,_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .formatVariables */ .f0)((0,_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptVariables */ .RF)(config, context), config.env_var_format ?? 'set "%s=%s" && ', (value) => value);
        const runScript = async (name, content) => {
            context.ui.say(`Provisioning with windows-shell script: ${name}`);
            const path = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_4__/* .remoteScriptPath */ .f2)(config.remote_path, name);
            const status = await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .whenReachable */ .qk)(config.start_retry_timeout, context, async () => {
                await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .uploadScript */ .hf)({ path, content }, context);
                return (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .runShown */ .pN)(config.execute_command.render({ Path: path, Vars }), context);
            });
            (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .requireSuccess */ .z_)(config, status);
        };
        // cmd can miss a label in a file whose lines end in LF alone.
        if (config.inline.length > 0)
            await runScript('inline.bat', Buffer.from(`${config.inline.join('\n')}\n`.replace(/\r?\n/g, '\r\n')));
        for (const file of (0,_script_options_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptFiles */ .pe)(config))
            await runScript(file, await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_3__/* .readScript */ .Uq)(context.host, file));
    },
});


/***/ })

};
;