"use strict";
exports.id = 6045;
exports.ids = [6045,397];
exports.modules = {

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 6045:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _engine_cleanup_recover_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50785);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1944);



const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .N)({
    usage: '[FOLDER]',
    description: 'Removes the containers, machines and files of builds that were killed or could not clean up. FOLDER holds the journals, if they are not in the usual place.',
    flags: {},
    async run({ operands, session, printer }) {
        const journalFolder = operands.length > 0 ? (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyOperand */ .iW)(operands, 'a folder') : undefined;
        const { removed, leftovers, untouched } = await (0,_engine_cleanup_recover_js__WEBPACK_IMPORTED_MODULE_0__/* .recover */ .l)({ journalFolder }, session);
        for (const resource of removed)
            printer.say(`Removed ${resource}`);
        for (const reason of untouched)
            printer.say(`Left alone: ${reason}.`);
        for (const resource of leftovers)
            printer.error(`Could not remove ${resource}`);
        if (removed.length + leftovers.length === 0)
            printer.say('Nothing was left to clean up.');
        return leftovers.length > 0 ? 1 : 0;
    },
});


/***/ }),

/***/ 1944:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ JSON_FLAG),
/* harmony export */   ag: () => (/* binding */ requestOptions),
/* harmony export */   iW: () => (/* binding */ onlyOperand),
/* harmony export */   nq: () => (/* binding */ TEMPLATE_FLAGS),
/* harmony export */   sx: () => (/* binding */ templateRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** For every command that loads a template. */
const TEMPLATE_FLAGS = {
    var: { kind: 'list', placeholder: 'NAME=VALUE', doc: 'Set a variable. May be repeated.' },
    'var-file': { kind: 'list', placeholder: 'FILE', doc: 'Read variables from an HCL or JSON file. May be repeated.' },
    'vars-in-order': { kind: 'switch', doc: 'In a legacy template, let a -var-file beat an earlier -var.' },
    'config-type': {
        kind: 'choice',
        choices: ['hcl2', 'json'],
        doc: 'The format of a template whose name does not tell it.',
    },
    only: { kind: 'names', placeholder: 'PATTERNS', doc: 'Take only the builds whose names match.' },
    except: {
        kind: 'names',
        placeholder: 'PATTERNS',
        doc: 'Leave out the builds and post-processors whose names match.',
    },
    'prefer-builtin': { kind: 'switch', doc: "Let built-in components stand in for HashiCorp's required plugins." },
    'ignore-prerelease-plugins': { kind: 'switch', doc: 'Pass over installed plugins whose version ends in -dev.' },
    'use-sequential-evaluation': {
        kind: 'switch',
        doc: 'Accepted for Packer: locals and data sources work in any order.',
    },
    strict: { kind: 'switch', doc: 'Fail on warnings too.' },
};
const JSON_FLAG = { json: { kind: 'switch', doc: 'Print the result as JSON.' } };
function onlyOperand(operands, what) {
    const [first, second] = operands;
    if (first === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name ${what}. Use -h for help.`);
    if (second !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name just one: "${second}" follows "${first}". If it belongs to a flag, quote the flag's value.`);
    return first;
}
/** `-` reads the template from standard input. */
async function templateRequest(invocation) {
    const path = onlyOperand(invocation.operands, 'a template: a file, or a folder such as "."');
    return { ...requestOptions(invocation), path, ...(path === '-' && { content: await invocation.terminal.readAll() }) };
}
function requestOptions({ flags, given }) {
    const format = flags['config-type'] === 'json' ? 'legacy' : flags['config-type'];
    return {
        format,
        variables: given.flatMap(([name, text]) => variableSource(name, text)),
        varsInOrder: flags['vars-in-order'],
        only: flags.only,
        except: flags.except,
        preferBuiltin: flags['prefer-builtin'],
        ignorePrereleasePlugins: flags['ignore-prerelease-plugins'],
        strict: flags.strict,
    };
}
function variableSource(flag, text) {
    if (flag === 'var-file')
        return [{ kind: 'file', path: text }];
    if (flag !== 'var')
        return [];
    const equals = text.indexOf('=');
    // The text is not shown: it may be a secret whose name was left out.
    if (equals < 1)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The flag -var takes NAME=VALUE, and one was given with no name and "=" in it.');
    return [{ kind: 'assignment', name: text.slice(0, equals), value: text.slice(equals + 1), origin: '-var' }];
}


/***/ }),

/***/ 52779:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b3: () => (/* binding */ builtIns),
  dA: () => (/* binding */ loadCleanupKind),
  vx: () => (/* binding */ officialSource),
  ex: () => (/* binding */ standsInFor)
});

;// CONCATENATED MODULE: ./src/components/catalog/amazon.ts
const amazon = {
    plugin: 'amazon',
    components: {
        builder: { 'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(6344)]).then(__webpack_require__.bind(__webpack_require__, 96344))).amazonEbsBuilder },
        datasource: {
            'amazon-ami': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonAmi,
            'amazon-parameterstore': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonParameterStore,
            'amazon-secretsmanager': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonSecretsManager,
        },
    },
    cleanups: { 'amazon-resource': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(8709), __webpack_require__.e(5534)]).then(__webpack_require__.bind(__webpack_require__, 93415))).amazonResource },
};

;// CONCATENATED MODULE: ./src/components/catalog/ansible.ts
const ansible = {
    plugin: 'ansible',
    components: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(7920)]).then(__webpack_require__.bind(__webpack_require__, 7920))).ansibleProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 34248))).ansibleLocalProvisioner,
        },
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/chef.ts
const chef = {
    plugin: 'chef',
    components: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(9053)]).then(__webpack_require__.bind(__webpack_require__, 59053))).chefClientProvisioner },
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/core.ts
const core = {
    components: {
        builder: {
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(4323)]).then(__webpack_require__.bind(__webpack_require__, 84323))).fileBuilder,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(9152)]).then(__webpack_require__.bind(__webpack_require__, 79152))).nullBuilder,
        },
        provisioner: {
            breakpoint: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(8188)]).then(__webpack_require__.bind(__webpack_require__, 70717))).breakpointProvisioner,
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3824)]).then(__webpack_require__.bind(__webpack_require__, 23824))).fileProvisioner,
            powershell: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(6787)]).then(__webpack_require__.bind(__webpack_require__, 36787))).powershellProvisioner,
            shell: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(5958)]).then(__webpack_require__.bind(__webpack_require__, 35958))).shellProvisioner,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(93), __webpack_require__.e(8960)]).then(__webpack_require__.bind(__webpack_require__, 98960))).shellLocalProvisioner,
            sleep: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3962)]).then(__webpack_require__.bind(__webpack_require__, 50595))).sleepProvisioner,
            'windows-restart': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(5665)]).then(__webpack_require__.bind(__webpack_require__, 35665))).windowsRestartProvisioner,
            'windows-shell': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(2044)]).then(__webpack_require__.bind(__webpack_require__, 42044))).windowsShellProvisioner,
        },
        'post-processor': {
            artifice: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3574)]).then(__webpack_require__.bind(__webpack_require__, 73574))).artificePostProcessor,
            checksum: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(8112)]).then(__webpack_require__.bind(__webpack_require__, 8112))).checksumPostProcessor,
            compress: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(3488)]).then(__webpack_require__.bind(__webpack_require__, 53488))).compressPostProcessor,
            manifest: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(4590)]).then(__webpack_require__.bind(__webpack_require__, 54590))).manifestPostProcessor,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(93), __webpack_require__.e(7559)]).then(__webpack_require__.bind(__webpack_require__, 77559))).shellLocalPostProcessor,
        },
        datasource: {
            http: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9792)]).then(__webpack_require__.bind(__webpack_require__, 38385))).httpDatasource,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(2175)]).then(__webpack_require__.bind(__webpack_require__, 80900))).nullDatasource,
        },
    },
    cleanups: {
        'host-process': async () => (await __webpack_require__.e(/* import() */ 6601).then(__webpack_require__.bind(__webpack_require__, 56601))).hostProcess,
        'plugin-keeper': async () => (await __webpack_require__.e(/* import() */ 1475).then(__webpack_require__.bind(__webpack_require__, 21475))).keeperCleanup,
        'temporary-path': async () => (await __webpack_require__.e(/* import() */ 2523).then(__webpack_require__.bind(__webpack_require__, 22523))).temporaryPath,
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/docker.ts
const docker = {
    plugin: 'docker',
    components: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(8804)]).then(__webpack_require__.bind(__webpack_require__, 88804))).dockerBuilder },
        'post-processor': {
            'docker-import': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerImport,
            'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerPush,
            'docker-save': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerSave,
            'docker-tag': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerTag,
        },
    },
    cleanups: { 'docker-container': async () => (await __webpack_require__.e(/* import() */ 1242).then(__webpack_require__.bind(__webpack_require__, 11242))).dockerContainer },
};

;// CONCATENATED MODULE: ./src/components/catalog/qemu.ts
const qemu = {
    plugin: 'qemu',
    components: { builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(7331)]).then(__webpack_require__.bind(__webpack_require__, 17331))).qemuBuilder } },
};

;// CONCATENATED MODULE: ./src/components/catalog/vagrant.ts
const vagrant = {
    plugin: 'vagrant',
    components: {
        'post-processor': {
            vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(9051)]).then(__webpack_require__.bind(__webpack_require__, 69051))).vagrantPostProcessor,
            'vagrant-cloud': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(9048)]).then(__webpack_require__.bind(__webpack_require__, 49048))).vagrantCloudPostProcessor,
        },
    },
};

;// CONCATENATED MODULE: ./src/components/registry.ts







const CATALOGS = [core, docker, amazon, qemu, ansible, chef, vagrant];
function builtIns(kind) {
    return CATALOGS.flatMap(({ plugin, components }) => Object.entries(components[kind] ?? {}).map(([type, load]) => ({
        type,
        plugin,
        load,
    })));
}
/** Whether `-prefer-builtin` has anything to offer for a plugin source such as `github.com/hashicorp/docker`. */
function standsInFor(source) {
    return CATALOGS.some(({ plugin }) => plugin !== undefined && source === officialSource(plugin));
}
function officialSource(plugin) {
    return `github.com/hashicorp/${plugin}`;
}
async function loadCleanupKind(name) {
    const loaders = new Map(CATALOGS.flatMap(({ cleanups }) => Object.entries(cleanups ?? {})));
    return loaders.get(name)?.();
}


/***/ }),

/***/ 97325:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VA: () => (/* binding */ defaultJournalFolder),
/* harmony export */   WM: () => (/* binding */ JOURNAL_SUFFIX),
/* harmony export */   XQ: () => (/* binding */ saveJournal),
/* harmony export */   _e: () => (/* binding */ loadJournal),
/* harmony export */   dt: () => (/* binding */ JOURNAL_VERSION)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(397);




const JOURNAL_VERSION = 1;
const JOURNAL_SUFFIX = '.journal.json';
/** Not the temporary folder: a cloud machine outlives the reboot that empties it. */
function defaultJournalFolder({ env, homeDir, cwd }) {
    const stateFolder = env.PACKWRIGHT_STATE_DIR || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_STATE_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.local', 'state'), 'packwright');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, stateFolder, 'journals');
}
async function saveJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true, mode: 0o700 });
    await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(file, `${JSON.stringify(journal, undefined, 2)}\n`, 0o600);
}
async function loadJournal(file) {
    const journal = JSON.parse(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file, 'utf8'));
    if (typeof journal?.version === 'number' && journal.version > JOURNAL_VERSION) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('a newer Packwright wrote it');
    }
    if (journal?.version !== JOURNAL_VERSION || !Array.isArray(journal.entries) || !(journal.owner instanceof Object)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a clean-up journal');
    }
    return journal;
}


/***/ }),

/***/ 50785:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ recover)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52779);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30558);
/* harmony import */ var _session_ui_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91993);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97325);








/** Finishes the clean-up of runs that died. */
async function recover(request, session) {
    const folder = request.journalFolder ?? (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .defaultJournalFolder */ .VA)(session.host);
    const result = { removed: [], leftovers: [], untouched: [] };
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot read the journals in "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`);
    });
    const files = names.filter((name) => name.endsWith(_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .JOURNAL_SUFFIX */ .WM)).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
    await Promise.all(files.map((file) => recoverFile(file, session, result)));
    return session.redactor.redactData(result);
}
async function recoverFile(file, session, result) {
    let journal;
    try {
        journal = await (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .loadJournal */ ._e)(file);
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            result.leftovers.push(`whatever "${file}" lists: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}`);
        return;
    }
    const { owner } = journal;
    if (owner.hostname !== node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()) {
        result.untouched.push(`"${file}" was written on ${owner.hostname}, where its run may be alive`);
        return;
    }
    if ((0,_sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .isAlive */ ._)(owner)) {
        result.untouched.push(`"${file}" belongs to process ${owner.pid}, which is still running`);
        return;
    }
    const remaining = new Set(journal.entries);
    let lastSave = Promise.resolve();
    const builds = new Set(journal.entries.map(({ build }) => build));
    // Builds are independent; within one, a later resource may depend on an earlier one.
    const undoBuild = async (build) => {
        for (const entry of journal.entries.filter((candidate) => candidate.build === build).reverse()) {
            if (!(await removeEntry(entry, session, result)))
                continue;
            remaining.delete(entry);
            await (lastSave = lastSave.then(() => (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .saveJournal */ .XQ)(file, { ...journal, entries: [...remaining] })));
        }
    };
    await Promise.all([...builds].map(undoBuild));
}
async function removeEntry(entry, session, result) {
    let description = `${entry.kind} ${JSON.stringify(entry.record)}`;
    try {
        const kind = await (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .loadCleanupKind */ .dA)(entry.kind);
        if (kind === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('this version of Packwright does not know that kind of resource');
        description = kind.describe(entry.record);
        const ui = new _session_ui_js__WEBPACK_IMPORTED_MODULE_6__/* .SessionUi */ .N(session, { build: entry.build });
        await kind.remove(entry.record, { host: session.host, ui, signal: session.signal });
        result.removed.push(description);
        return true;
    }
    catch (error) {
        result.leftovers.push(`${description}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
        return false;
    }
}


/***/ }),

/***/ 83551:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ OutputLines)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);


/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;
/** Turns a program's bytes into whole, redacted lines, as many at a time as have arrived. */
class OutputLines extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
    #redactor;
    #show;
    #backlog;
    #unfinished = '';
    constructor({ redactor, backlog }, show) {
        super();
        this.#redactor = redactor;
        this.#backlog = backlog;
        this.#show = show;
    }
    _write(chunk, _encoding, done) {
        const arrived = this.#decoder.write(chunk);
        const lineEnd = arrived.lastIndexOf('\n');
        if (lineEnd === -1) {
            this.#unfinished += arrived;
        }
        else {
            this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
            this.#unfinished = arrived.slice(lineEnd + 1);
        }
        const cut = this.#unfinished.length > LONGEST_LINE ? this.#redactor.safeCut(this.#unfinished) : 0;
        if (cut > 0) {
            this.#flush(this.#unfinished.slice(0, cut));
            this.#unfinished = this.#unfinished.slice(cut);
        }
        const backlog = this.#backlog();
        if (backlog === undefined)
            done();
        else
            void backlog.then(() => done());
    }
    _final(done) {
        const rest = this.#unfinished + this.#decoder.end();
        if (rest !== '')
            this.#flush(rest);
        done();
    }
    #flush(lines) {
        const redacted = this.#redactor.redact(lines);
        this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
    }
}
/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line) {
    return line.split('\r').findLast((drawing) => drawing !== '') ?? '';
}


/***/ }),

/***/ 91993:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ SessionUi)
/* harmony export */ });
/* harmony import */ var _output_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83551);

const PROGRESS_INTERVAL_MILLISECONDS = 200;
/** A component's `Ui`: everything goes through the redactor and out as events. */
class SessionUi {
    #session;
    #speaker;
    #onOutput;
    /** `onOutput` sees all that is shown, already redacted. */
    constructor(session, speaker = {}, onOutput) {
        this.#session = session;
        this.#speaker = session.redactor.redactData(speaker);
        this.#onOutput = onOutput;
    }
    say(text) {
        this.#show('say', this.#session.redactor.redact(text));
    }
    message(text) {
        this.#show('message', this.#session.redactor.redact(text));
    }
    error(text) {
        this.#show('error', this.#session.redactor.redact(text));
    }
    output(stream) {
        return new _output_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .OutputLines */ .p(this.#session, (lines) => this.#show(stream, lines));
    }
    machine(type, ...data) {
        const record = this.#session.redactor.redactData({ type, data });
        this.#session.emit({ kind: 'machine', speaker: this.#speaker, ...record });
    }
    progress(label, totalBytes) {
        const about = { speaker: this.#speaker, label: this.#session.redactor.redact(label), totalBytes };
        let doneBytes = 0;
        let lastSent = Date.now();
        return {
            add: (bytes) => {
                doneBytes += bytes;
                if (Date.now() - lastSent < PROGRESS_INTERVAL_MILLISECONDS)
                    return;
                lastSent = Date.now();
                this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: false });
            },
            close: () => this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: true }),
        };
    }
    ask(question, signal) {
        const { build } = this.#speaker;
        return this.#session.ask(build === undefined ? question : `==> ${build}: ${question}`, signal);
    }
    addSecret(secret) {
        this.#session.redactor.add(secret);
    }
    #show(level, text) {
        this.#onOutput?.(text);
        this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
    }
}


/***/ }),

/***/ 397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 30558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   w: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


function identifyProcess(pid) {
    return { pid, started: linuxStatus(pid)?.started };
}
function isAlive({ pid, started }) {
    const status = linuxStatus(pid);
    if (status !== undefined)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function linuxStatus(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/${pid}/stat`, 'utf8');
        // The command's name, in brackets, may hold spaces; the fields after it are fixed.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const boot = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
    }
    catch {
        return undefined;
    }
}


/***/ })

};
;