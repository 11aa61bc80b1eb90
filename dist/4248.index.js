"use strict";
exports.id = 4248;
exports.ids = [4248];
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

/***/ 93455:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ requirementKinds)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** A requirements file that is a plain list holds roles. */
async function requirementKinds(file, host) {
    const { text } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file)));
    const collections = /^collections:/m.test(text);
    return { roles: !collections || /^roles:/m.test(text), collections };
}


/***/ }),

/***/ 34248:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ansibleLocalProvisioner: () => (/* binding */ ansibleLocalProvisioner)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58662);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5277);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);
/* harmony import */ var _sdk_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62511);
/* harmony import */ var _provisioners_guest_script_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74558);
/* harmony import */ var _provisioners_host_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10251);
/* harmony import */ var _galaxy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93455);










const schema = {
    playbook_file: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'The playbook.' }),
    playbook_files: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: 'In its place: several playbooks, run in order.' }),
    playbook_dir: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'A folder to upload whole, as the staging folder.' }),
    playbook_paths: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: 'Folders to upload under `playbooks`.' }),
    role_paths: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: 'Folders to upload under `roles`.' }),
    collection_paths: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: 'Folders to upload under `collections`.' }),
    group_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'A folder to upload as `group_vars`.' }),
    host_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'A folder to upload as `host_vars`.' }),
    inventory_file: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'An inventory of your own.' }),
    inventory_groups: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: 'The groups that the machine is in.' }),
    command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({
        default: 'ANSIBLE_FORCE_COLOR=1 PYTHONUNBUFFERED=1 ansible-playbook',
        doc: 'The start of the command line.',
    }),
    extra_arguments: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({ doc: "Further arguments, which the guest's shell reads." }),
    staging_directory: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({
        doc: 'Where all this goes. By default, a new folder under `/tmp/packer-provisioner-ansible-local`.',
    }),
    clean_staging_directory: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.bool({ default: false, doc: 'Removes it afterwards.' }),
    galaxy_file: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'Roles and collections to install first.' }),
    galaxy_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'ansible-galaxy', doc: 'The command for that.' }),
    galaxy_force_install: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.bool({ default: false, doc: 'Installs them again.' }),
    galaxy_roles_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'Where roles are installed.' }),
    galaxy_collections_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'Where collections are installed.' }),
};
const FILES = ['playbook_file', 'playbook_files', 'inventory_file', 'galaxy_file'];
const FOLDERS = [
    'playbook_dir',
    'playbook_paths',
    'role_paths',
    'collection_paths',
    'group_vars',
    'host_vars',
];
function pathsIn(config, option) {
    return [config[option] ?? []].flat();
}
const checks = [
    (config, { error }) => {
        if ((config.playbook_file === undefined) === (config.playbook_files.length === 0))
            error('playbook_file', 'Set either "playbook_file" or "playbook_files".');
    },
    ...[...FILES, ...FOLDERS].map((option) => (config, { requirePath }) => {
        for (const file of pathsIn(config, option))
            requirePath(option, file, FILES.some((name) => name === option) ? 'file' : 'folder');
    }),
];
const ansibleLocalProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_2__/* .defineProvisioner */ .MA)({
    summary: 'Uploads a playbook and runs it with the `ansible-playbook` of the machine being built.',
    schema,
    checks,
    inputs: (config) => ({ files: [...FILES, ...FOLDERS].flatMap((option) => pathsIn(config, option)) }),
    async run(config, context) {
        const staging = config.staging_directory ?? `/tmp/packer-provisioner-ansible-local/${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
        const { playbooks, inventory } = await stage(config, staging, context);
        const inStaging = (command) => (0,_provisioners_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .runRequired */ .xJ)(`cd ${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(staging)} && ${command}`, 'Ansible', context);
        const searchPaths = await installRequirements(config, inStaging, context);
        const { build, generated } = context;
        const facts = {
            packer_build_name: build.name,
            packer_builder_type: build.builderType,
            packer_http_addr: generated.PackerHTTPAddr,
        };
        for (const playbook of playbooks) {
            context.ui.say(`Running Ansible: ${playbook}`);
            const own = [(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(playbook), '--extra-vars', (0,_sdk_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__/* .shellQuote */ .Z)(JSON.stringify(facts))];
            await inStaging([...searchPaths, config.command, ...own, ...config.extra_arguments, '-c local -i', (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(inventory)].join(' '));
        }
        if (config.clean_staging_directory)
            await (0,_provisioners_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .runRequired */ .xJ)(`rm -rf ${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(staging)}`, 'Removing the staging folder', context);
    },
});
/** Uploads everything, and resolves to paths from the staging folder. */
async function stage(config, staging, context) {
    const { communicator, host, signal } = context;
    const nameOf = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, file));
    const under = (parent, option) => pathsIn(config, option).map((folder) => [folder, `${parent}/${nameOf(folder)}`]);
    const folders = [
        ...['playbook_dir', 'group_vars', 'host_vars'].flatMap((option) => pathsIn(config, option).map((folder) => [folder, option === 'playbook_dir' ? '.' : option])),
        ...under('playbooks', 'playbook_paths'),
        ...under('roles', 'role_paths'),
        ...under('collections', 'collection_paths'),
    ];
    // Several playbooks keep their paths, since their names may be the same. One in `playbook_dir` stays beside its roles.
    const kept = config.playbook_files.map((file) => {
        const within = config.playbook_dir && node_path__WEBPACK_IMPORTED_MODULE_1___default().relative((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, config.playbook_dir), (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, file));
        const target = within && within.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep))[0] !== '..' ? within : file;
        return [file, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join('/', target.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), '/')).slice(1)];
    });
    const files = [
        ...kept,
        ...['playbook_file', 'inventory_file', 'galaxy_file'].flatMap((option) => pathsIn(config, option).map((file) => [file, nameOf(file)])),
    ];
    const at = (relative) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(staging, relative);
    const needed = new Set([
        ...folders.map(([, target]) => at(target)),
        ...files.map(([, target]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(at(target))),
    ]);
    await (0,_provisioners_guest_script_js__WEBPACK_IMPORTED_MODULE_5__/* .runRequired */ .xJ)(`mkdir -p ${Array.from(needed, (folder) => (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(folder)).join(' ')}`, 'Making the staging folder', context);
    for (const [folder, target] of folders)
        await communicator.uploadDirectory(at(target), (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, folder) + (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), { signal });
    for (const [file, target] of files)
        await (0,_provisioners_host_file_js__WEBPACK_IMPORTED_MODULE_6__/* .uploadHostFile */ .Q)(file, at(target), context);
    const inventory = config.inventory_file === undefined ? 'packer-inventory' : nameOf(config.inventory_file);
    const content = Buffer.from(config.inventory_groups.map((group) => `[${group}]\n127.0.0.1\n`).join('') || '127.0.0.1\n');
    if (config.inventory_file === undefined)
        await communicator.upload(at(inventory), { content }, signal);
    return {
        playbooks: config.playbook_file === undefined ? kept.map(([, target]) => target) : [nameOf(config.playbook_file)],
        inventory,
    };
}
/** Resolves to the variables that make Ansible find what was installed and uploaded. */
async function installRequirements(config, inStaging, { host }) {
    const { galaxy_file: file, galaxy_roles_path: roles = 'galaxy_roles', galaxy_collections_path: collections = 'galaxy_collections', } = config;
    const kinds = file === undefined ? undefined : await (0,_galaxy_js__WEBPACK_IMPORTED_MODULE_7__/* .requirementKinds */ .t)(file, host);
    const install = `install -r ${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file ?? ''))}${config.galaxy_force_install ? ' -f' : ''} -p`;
    if (kinds?.roles)
        await inStaging(`${config.galaxy_command} ${install} ${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(roles)}`);
    if (kinds?.collections)
        await inStaging(`${config.galaxy_command} collection ${install} ${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(collections)}`);
    const searched = {
        // It would hide the `roles_path` of an ansible.cfg, and `role_paths` are found beside the playbook without it.
        ANSIBLE_ROLES_PATH: kinds?.roles ? [roles] : [],
        ANSIBLE_COLLECTIONS_PATH: [
            ...(kinds?.collections ? [collections] : []),
            ...(config.collection_paths.length > 0 ? ['collections'] : []),
        ],
    };
    const absolute = (folder) => /^[/~$]/.test(folder) ? (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(folder) : `"$PWD"/${(0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .guestWord */ .Tq)(folder)}`;
    return Object.entries(searched).flatMap(([name, folders]) => folders.length === 0 ? [] : [`${name}=\${${name}:+$${name}:}${folders.map(absolute).join(':')}`]);
}


/***/ }),

/***/ 62511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word for a POSIX shell, whatever the text holds. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ })

};
;