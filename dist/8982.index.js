"use strict";
exports.id = 8982;
exports.ids = [8982,6580,6922];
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

/***/ 48982:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ cleanup_command)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/checkpoints/settings.ts
var settings = __webpack_require__(43837);
// EXTERNAL MODULE: ./src/engine/checkpoints/store.ts
var store = __webpack_require__(34496);
;// CONCATENATED MODULE: ./src/engine/checkpoints/remove-all.ts



/** A build that is running keeps the checkpoint that it has started from. */
async function removeAllCheckpoints(host) {
    const folder = (0,settings/* checkpointFolder */.L)(host);
    try {
        return await new store/* CheckpointStore */.c(folder).prune(0);
    }
    catch (error) {
        throw new failure/* Failure */.HR(`Cannot remove the checkpoints in "${folder}": ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    }
}

// EXTERNAL MODULE: ./src/engine/cleanup/recover.ts
var recover = __webpack_require__(50785);
// EXTERNAL MODULE: ./src/presentation/wording.ts
var wording = __webpack_require__(6984);
// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/recovery-report.ts
var recovery_report = __webpack_require__(89874);
// EXTERNAL MODULE: ./src/cli/template-flags.ts
var template_flags = __webpack_require__(1944);
;// CONCATENATED MODULE: ./src/cli/commands/cleanup.ts






const cleanup_command = (0,command/* defineCommand */.N)({
    usage: '[FOLDER]',
    description: 'Removes the containers, machines and files of builds that were killed or could not clean up. FOLDER holds the journals, if they are not in the usual place.',
    flags: { checkpoints: { kind: 'switch', doc: 'Also remove every checkpoint that "build -resume" has kept.' } },
    async run({ flags, operands, session, printer }) {
        const journalFolder = operands.length > 0 ? (0,template_flags/* onlyOperand */.iW)(operands, 'a folder') : undefined;
        const result = await (0,recover/* recover */.l)({ journalFolder }, session);
        (0,recovery_report/* printRecovery */.J)(result, printer);
        if (flags.checkpoints) {
            const { count, bytes } = await removeAllCheckpoints(session.host);
            printer.say(`Removed ${count} ${count === 1 ? 'checkpoint' : 'checkpoints'} (${(0,wording/* sizeText */.lP)(bytes)}).`);
        }
        else if ([...result.removed, ...result.notFound, ...result.leftovers].length === 0) {
            printer.say('Nothing was left to clean up.');
        }
        return result.leftovers.length > 0 ? 1 : 0;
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

/***/ 27844:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b3: () => (/* binding */ builtIns),
  Hz: () => (/* binding */ canResumeInPlaceOf),
  dA: () => (/* binding */ loadCleanupKind),
  Is: () => (/* binding */ loadPluginKnowledge),
  vx: () => (/* binding */ officialSource),
  ex: () => (/* binding */ standsInFor)
});

;// CONCATENATED MODULE: ./src/components/amazon/catalog.ts
const amazon = {
    plugin: 'amazon',
    components: {
        builder: { 'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(6142), __webpack_require__.e(3422)]).then(__webpack_require__.bind(__webpack_require__, 33422))).amazonEbsBuilder },
        datasource: {
            'amazon-ami': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonAmi,
            'amazon-parameterstore': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonParameterStore,
            'amazon-secretsmanager': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonSecretsManager,
        },
    },
    officialPlugin: {
        builder: {
            'amazon-chroot': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginChrootBuilder,
            'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-ebssurrogate': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-ebsvolume': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-instance': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
        },
    },
    cleanups: { 'amazon-resource': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(4026), __webpack_require__.e(303), __webpack_require__.e(5242)]).then(__webpack_require__.bind(__webpack_require__, 90303))).amazonResource },
};

;// CONCATENATED MODULE: ./src/components/ansible/catalog.ts
const ansible = {
    plugin: 'ansible',
    components: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4955), __webpack_require__.e(3711)]).then(__webpack_require__.bind(__webpack_require__, 64955))).ansibleProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 34248))).ansibleLocalProvisioner,
        },
    },
    officialPlugin: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4955), __webpack_require__.e(6084)]).then(__webpack_require__.bind(__webpack_require__, 96084))).pluginProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4955), __webpack_require__.e(6084)]).then(__webpack_require__.bind(__webpack_require__, 96084))).pluginLocalProvisioner,
        },
    },
};

;// CONCATENATED MODULE: ./src/components/chef/catalog.ts
const chef = {
    plugin: 'chef',
    components: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(632)]).then(__webpack_require__.bind(__webpack_require__, 90632))).chefClientProvisioner },
    },
    officialPlugin: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(8258)]).then(__webpack_require__.bind(__webpack_require__, 48258))).pluginProvisioner },
    },
};

;// CONCATENATED MODULE: ./src/components/core/catalog.ts
const core = {
    components: {
        builder: {
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7357)]).then(__webpack_require__.bind(__webpack_require__, 17357))).fileBuilder,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(6142), __webpack_require__.e(9778)]).then(__webpack_require__.bind(__webpack_require__, 19778))).nullBuilder,
        },
        provisioner: {
            breakpoint: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2931)]).then(__webpack_require__.bind(__webpack_require__, 72931))).breakpointProvisioner,
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2366)]).then(__webpack_require__.bind(__webpack_require__, 72366))).fileProvisioner,
            powershell: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(6264)]).then(__webpack_require__.bind(__webpack_require__, 66264))).powershellProvisioner,
            shell: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(8522)]).then(__webpack_require__.bind(__webpack_require__, 58522))).shellProvisioner,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8555), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 80157))).shellLocalProvisioner,
            sleep: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2725)]).then(__webpack_require__.bind(__webpack_require__, 72725))).sleepProvisioner,
            'windows-restart': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(3967)]).then(__webpack_require__.bind(__webpack_require__, 23243))).windowsRestartProvisioner,
            'windows-shell': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4566)]).then(__webpack_require__.bind(__webpack_require__, 54566))).windowsShellProvisioner,
        },
        'post-processor': {
            artifice: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(5528)]).then(__webpack_require__.bind(__webpack_require__, 25528))).artificePostProcessor,
            checksum: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2110)]).then(__webpack_require__.bind(__webpack_require__, 32110))).checksumPostProcessor,
            compress: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(3175)]).then(__webpack_require__.bind(__webpack_require__, 3175))).compressPostProcessor,
            manifest: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1796)]).then(__webpack_require__.bind(__webpack_require__, 21796))).manifestPostProcessor,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8555), __webpack_require__.e(5702)]).then(__webpack_require__.bind(__webpack_require__, 35702))).shellLocalPostProcessor,
        },
        datasource: {
            http: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(9475)]).then(__webpack_require__.bind(__webpack_require__, 49475))).httpDatasource,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8282)]).then(__webpack_require__.bind(__webpack_require__, 18282))).nullDatasource,
        },
    },
    cleanups: {
        'host-process': async () => (await __webpack_require__.e(/* import() */ 7027).then(__webpack_require__.bind(__webpack_require__, 57027))).hostProcess,
        'plugin-keeper': async (loadOther) => (await __webpack_require__.e(/* import() */ 1475).then(__webpack_require__.bind(__webpack_require__, 21475))).builderCleanup(loadOther),
        'ssh-guest-remains': async () => (await __webpack_require__.e(/* import() */ 2320).then(__webpack_require__.bind(__webpack_require__, 92320))).sshGuestRemains,
        'temporary-path': async () => (await __webpack_require__.e(/* import() */ 6580).then(__webpack_require__.bind(__webpack_require__, 66580))).temporaryPath,
    },
};

;// CONCATENATED MODULE: ./src/components/docker/catalog.ts
const docker = {
    plugin: 'docker',
    resumes: true,
    components: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348)]).then(__webpack_require__.bind(__webpack_require__, 59735))).dockerBuilder },
        'post-processor': {
            'docker-import': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerImport,
            'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerPush,
            'docker-save': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerSave,
            'docker-tag': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerTag,
        },
    },
    officialPlugin: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348), __webpack_require__.e(642)]).then(__webpack_require__.bind(__webpack_require__, 50642))).pluginBuilder },
        'post-processor': { 'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348), __webpack_require__.e(642)]).then(__webpack_require__.bind(__webpack_require__, 50642))).pluginPush },
    },
    cleanups: {
        'docker-container': async () => (await Promise.all(/* import() */[__webpack_require__.e(4009), __webpack_require__.e(9377)]).then(__webpack_require__.bind(__webpack_require__, 53211))).dockerContainer,
        'docker-temporary-image': async () => (await Promise.all(/* import() */[__webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(3071)]).then(__webpack_require__.bind(__webpack_require__, 36094))).temporaryImage,
    },
};

;// CONCATENATED MODULE: ./src/components/qemu/catalog.ts
const qemu = {
    plugin: 'qemu',
    resumes: true,
    components: { builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(6142), __webpack_require__.e(9736), __webpack_require__.e(5)]).then(__webpack_require__.bind(__webpack_require__, 40005))).qemuBuilder } },
    officialPlugin: {
        builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(6142), __webpack_require__.e(9736), __webpack_require__.e(5), __webpack_require__.e(2954)]).then(__webpack_require__.bind(__webpack_require__, 62954))).pluginBuilder },
    },
};

;// CONCATENATED MODULE: ./src/components/vagrant/catalog.ts
const vagrant = {
    plugin: 'vagrant',
    components: {
        'post-processor': {
            vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988)]).then(__webpack_require__.bind(__webpack_require__, 72988))).vagrantPostProcessor,
            'vagrant-cloud': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988), __webpack_require__.e(1912), __webpack_require__.e(7613)]).then(__webpack_require__.bind(__webpack_require__, 31087))).vagrantCloudPostProcessor,
        },
    },
    officialPlugin: {
        'post-processor': { vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988), __webpack_require__.e(5045)]).then(__webpack_require__.bind(__webpack_require__, 35045))).pluginPostProcessor },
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
/** Whether a built-in builder that takes checkpoints stands in for the plugin from `source`. */
function canResumeInPlaceOf(source) {
    return CATALOGS.some(({ plugin, resumes }) => resumes && plugin !== undefined && source === officialSource(plugin));
}
function officialSource(plugin) {
    return `github.com/hashicorp/${plugin}`;
}
async function loadCleanupKind(name) {
    const loaders = new Map(CATALOGS.flatMap(({ cleanups }) => Object.entries(cleanups ?? {})));
    return loaders.get(name)?.(loadCleanupKind);
}
/** What we know about a component of the plugin from `source`. A fork under another source gets no special treatment. */
async function loadPluginKnowledge(source, kind, type) {
    const catalog = CATALOGS.find(({ plugin }) => plugin !== undefined && source === officialSource(plugin));
    const load = catalog?.officialPlugin?.[kind]?.[type];
    if (load !== undefined)
        return load();
    if (kind === 'builder')
        return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(1930), __webpack_require__.e(9736), __webpack_require__.e(4189)]).then(__webpack_require__.bind(__webpack_require__, 42303))).anyPluginBuilder;
    const builtIn = await catalog?.components[kind]?.[type]?.();
    return { schema: builtIn?.schema };
}


/***/ }),

/***/ 77342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ identityOf),
/* harmony export */   y: () => (/* binding */ FileMeter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);



const READ_BYTES = 1024 * 1024;
/** Measures the files of one build's checkpoints. They share large files through hard links, and each is read once. */
class FileMeter {
    #known = new Map();
    async measure(folder, name, signal) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
        const identity = identityOf(await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.stat(file, { bigint: true }));
        const measured = this.#known.get(identity) ?? (await read(file, signal));
        this.#known.set(identity, measured);
        return { name, ...measured };
    }
}
/** The links to one file have the same identity. The times tell it from an earlier file whose inode it has been given. */
function identityOf({ dev, ino, size, mtimeNs, birthtimeNs }) {
    return [dev, ino, size, mtimeNs, birthtimeNs].join(' ');
}
async function read(file, signal) {
    let bytes = 0;
    let sum = 0;
    const chunks = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file, { signal, highWaterMark: READ_BYTES });
    for await (const chunk of chunks) {
        bytes += chunk.length;
        sum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(chunk, sum);
    }
    return { bytes, crc32: sum };
}


/***/ }),

/***/ 41721:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   HN: () => (/* binding */ writeManifest),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   h1: () => (/* binding */ MANIFEST_FILE),
/* harmony export */   xJ: () => (/* binding */ verifyFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const MANIFEST_FILE = 'checkpoint.json';
const VERSION = 1;
/** Lists the files of a folder in a manifest, which makes the folder a checkpoint. */
async function writeManifest(folder, facts, meter, signal) {
    const files = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder))
        files.push(await meter.measure(folder, name, signal));
    const manifest = { ...facts, files };
    const text = JSON.stringify({ version: VERSION, crc32: (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest)), manifest }, undefined, 2);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), `${text}\n`, { mode: 0o600 });
    return manifest;
}
/** A `Failure` says what is wrong with it. */
async function readManifest(folder) {
    const text = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), 'utf8').catch((error) => {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is missing`) : error;
    });
    const { version, crc32: sum, manifest } = parseEnvelope(text);
    if (typeof version === 'number' && version !== VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('another version of Packwright wrote it');
    const isWhole = version === VERSION && manifest !== undefined && sum === (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest));
    if (!isWhole)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is damaged`);
    return manifest;
}
async function verifyFiles(folder, { files }, meter, signal) {
    const present = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder);
    for (const { name, bytes, crc32: sum } of files) {
        if (!present.includes(name))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is missing`);
        const found = await meter.measure(folder, name, signal);
        if (found.bytes !== bytes || found.crc32 !== sum)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is damaged`);
    }
}
function bytesOf({ files }) {
    return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
function parseEnvelope(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 43837:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ checkpointFolder),
/* harmony export */   l: () => (/* binding */ storeSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14445);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97325);




const DEFAULT_LIMIT = '20G';
const UNITS = 'KMGT';
function checkpointFolder(host) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultJournalFolder */ .VA)(host)), 'checkpoints');
}
/** Reads the environment variables, and throws a `Failure` for a wrong one. */
function storeSettings(host) {
    const limit = host.env.PACKWRIGHT_CHECKPOINT_LIMIT || DEFAULT_LIMIT;
    const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([KMGT])(?:i?B)?$/.exec(limit) ?? [];
    if (unit === undefined) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`PACKWRIGHT_CHECKPOINT_LIMIT is "${limit}". Use a size with its unit, such as 500M or 50G.`);
    }
    const interval = host.env.PACKWRIGHT_CHECKPOINT_INTERVAL;
    const intervalMilliseconds = interval ? (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAge */ .F)(interval) : undefined;
    if (interval && intervalMilliseconds === undefined) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`PACKWRIGHT_CHECKPOINT_INTERVAL is "${interval}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .AGE_ADVICE */ .Z}`);
    }
    const limitBytes = Number(amount) * 1024 ** (UNITS.indexOf(unit) + 1);
    return { folder: checkpointFolder(host), limitBytes, intervalMilliseconds };
}


/***/ }),

/***/ 34496:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ CheckpointStore),
/* harmony export */   w: () => (/* binding */ linkFiles)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59147);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66580);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87489);
/* harmony import */ var _file_meter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77342);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(41721);












const KEY = /^[\da-f]{64}$/;
const WORK_PREFIX = 'work-';
const OWNER_FILE = 'owner.json';
/** If we cannot tell whether a work folder's process still runs, the folder is removed at this age. */
const OLDEST_WORK_MILLISECONDS = 7 * 86_400_000;
/**
 * A folder with a subfolder for each checkpoint, named by its key. A checkpoint is written in a work folder and then
 * renamed, it is never changed, and it is read through hard links. So builds side by side need no lock.
 */
class CheckpointStore {
    #root;
    constructor(root) {
        this.#root = root;
    }
    /** Makes the folder, or checks that it is this user's and closes it to others. */
    async open() {
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(this.#root, 0o700);
        await requireOwnFolder(this.#root, `"${this.#root}"`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().chmod(this.#root, 0o700);
    }
    folderOf(key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, key);
    }
    has(key) {
        return (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key)) !== undefined;
    }
    freeBytes() {
        return (0,_system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__/* .freeBytesAt */ .hh)(this.#root);
    }
    /** Makes an empty folder on the store's file system. `cleanups` removes it, unless it has been published. */
    async newDraft(cleanups) {
        const work = this.#newWorkPath();
        await cleanups.add(_system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__.temporaryPath, { path: work }, { isNeverKept: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, 'files');
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(draft, 0o700);
        const owner = { ...(0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .identifyProcess */ .wO)(process.pid), hostname: node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname() };
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), JSON.stringify(owner));
        return draft;
    }
    /** Makes a draft the checkpoint for `key`, in place of any other. */
    async publish(draft, key) {
        await this.remove(key);
        await markUsed(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, this.folderOf(key)).catch((error) => {
            // A parallel build has just stored the same steps.
            if (!this.has(key))
                throw error;
        });
    }
    /** Links a checkpoint's files into `draft`, where they stay readable whatever becomes of the checkpoint. */
    async checkOut(key, draft) {
        const folder = this.folderOf(key);
        await requireOwnFolder(folder, 'it');
        await linkFiles(folder, draft);
        await markUsed(folder);
    }
    async remove(key) {
        // Renaming first means that nobody ever finds half a checkpoint.
        const work = this.#newWorkPath();
        try {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(this.folderOf(key), work);
        }
        catch (error) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return;
            throw error;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
    }
    /** Removes what has expired or was left by a killed run, and then the least recently used until the rest fits. */
    async prune(limitBytes) {
        const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(this.#root).catch((error) => {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return [];
            throw error;
        });
        for (const name of names.filter((each) => each.startsWith(WORK_PREFIX))) {
            const work = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, name);
            if (await isAbandoned(work))
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
        }
        const usedAt = (key) => (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key))?.mtimeMs ?? 0;
        const keys = names.filter((name) => KEY.test(name)).sort((a, b) => usedAt(b) - usedAt(a));
        let kept = new Map();
        let all = new Map();
        let count = 0;
        for (const key of keys) {
            const { isFresh, sizes } = await this.#examine(key);
            const withThis = new Map([...kept, ...sizes]);
            all = new Map([...all, ...sizes]);
            if (isFresh && totalOf(withThis) < limitBytes) {
                kept = withThis;
            }
            else {
                await this.remove(key);
                count++;
            }
        }
        return { count, bytes: totalOf(all) - totalOf(kept) };
    }
    /** One that cannot be read counts as expired. */
    async #examine(key) {
        const folder = this.folderOf(key);
        const sizes = new Map();
        try {
            const { files, expiresAt } = await (0,_manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .readManifest */ .WI)(folder);
            for (const { name, bytes } of files) {
                sizes.set((0,_file_meter_js__WEBPACK_IMPORTED_MODULE_10__/* .identityOf */ .c)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name), { bigint: true })), bytes);
            }
            return { isFresh: expiresAt > Date.now(), sizes };
        }
        catch {
            return { isFresh: false, sizes };
        }
    }
    #newWorkPath() {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, WORK_PREFIX + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex'));
    }
}
/** Links each file of a checkpoint into another folder, or copies it where that is on another file system. */
async function linkFiles(from, to) {
    for (const entry of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(from, { withFileTypes: true })) {
        if (!entry.isFile())
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`its ${entry.name} is not a plain file`);
        const source = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(from, entry.name);
        const target = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(to, entry.name);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().link(source, target).catch(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(source, target, (node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE));
    }
}
/** The least recently used checkpoints are the first to make room. */
async function markUsed(folder) {
    const now = new Date();
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(folder, now, now).catch(() => undefined);
}
function totalOf(sizes) {
    return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}
async function requireOwnFolder(folder, name) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder);
    if (!stats.isDirectory())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} is not a folder`);
    if (stats.uid !== (process.getuid?.() ?? stats.uid))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} belongs to another user`);
}
async function isAbandoned(work) {
    // Only a checkpoint that was being removed has its manifest at the top.
    if ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, _manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST_FILE */ .h1)) !== undefined)
        return true;
    const owner = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), 'utf8')
        .then((text) => JSON.parse(text))
        .catch(() => undefined);
    if (owner?.hostname === node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname())
        return (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .lifeOf */ .c_)(owner) === 'gone';
    return Date.now() - ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(work)?.mtimeMs ?? Date.now()) > OLDEST_WORK_MILLISECONDS;
}


/***/ }),

/***/ 97325:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ saveOwnJournal),
/* harmony export */   I7: () => (/* binding */ isJournalEntry),
/* harmony export */   VA: () => (/* binding */ defaultJournalFolder),
/* harmony export */   WM: () => (/* binding */ JOURNAL_SUFFIX),
/* harmony export */   _e: () => (/* binding */ loadJournal),
/* harmony export */   dt: () => (/* binding */ JOURNAL_VERSION),
/* harmony export */   ot: () => (/* binding */ saveRecoveredJournal)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66922);
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/**
 * Version 2 has the layout of version 1. Its records may name the account or engine that owns a resource, which a
 * release that knows only version 1 would overlook.
 */
const JOURNAL_VERSION = 2;
const JOURNAL_SUFFIX = '.journal.json';
/** Journals are not kept in the temporary folder, because a reboot empties that while a cloud machine keeps running. */
function defaultJournalFolder({ env, homeDir, cwd }) {
    const stateFolder = env.PACKWRIGHT_STATE_DIR || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_STATE_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.local', 'state'), 'packwright');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, stateFolder, 'journals');
}
/** Saves the journal of this run. A step may wait for this, so the folder is made only if it turns out to be missing. */
async function saveOwnJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    const write = () => (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writePrivateFileAtomically */ .w)(file, textOf(journal));
    await write().catch(async () => {
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), 0o700);
        await write();
    });
}
/** Saves what is left of another run's journal. The file keeps its owner, also when root does the clean-up. */
async function saveRecoveredJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), 0o700);
    await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(file, textOf(journal), 0o600);
}
function textOf(journal) {
    return `${JSON.stringify(journal, undefined, 2)}\n`;
}
async function loadJournal(file) {
    const { version, owner, entries } = fieldsOf(parseJson(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file, 'utf8')));
    if (typeof version === 'number' && version > JOURNAL_VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('a newer Packwright wrote it');
    if ((version !== 1 && version !== JOURNAL_VERSION) || !Array.isArray(entries) || !isOwner(owner)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is damaged, or is not a clean-up journal. Remove what it lists by hand, and then the file');
    }
    return { version, owner, entries };
}
function isJournalEntry(entry) {
    const { build, kind, record } = fieldsOf(entry);
    return typeof build === 'string' && typeof kind === 'string' && typeof record === 'object' && record !== null;
}
function isOwner(owner) {
    const { pid, started = '', hostname } = fieldsOf(owner);
    return Number.isInteger(pid) && Number(pid) > 0 && typeof started === 'string' && typeof hostname === 'string';
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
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
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27844);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90175);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87489);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19328);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97325);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2621);










/** Finishes the clean-up of runs that died. */
async function recover(request, session) {
    const folder = request.journalFolder ?? (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .defaultJournalFolder */ .VA)(session.host);
    const result = { removed: [], notFound: [], leftovers: [], untouched: [] };
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot read the journals in "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`);
    });
    const files = names.filter((name) => name.endsWith(_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .JOURNAL_SUFFIX */ .WM)).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
    await Promise.all(files.map((file) => recoverFile(file, request, session, result)));
    return session.redacted(result);
}
async function recoverFile(file, request, session, result) {
    const journal = await readJournal(file, result);
    if (journal === undefined || !isAbandoned(file, journal, request, result))
        return;
    let recovery;
    const recoverOnce = () => {
        recovery ??= removeEntries(file, session, result);
        return recovery;
    };
    const say = (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .harmless */ .Is)((text) => new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session).say(text));
    const onWait = () => say(`Waiting for another clean-up to finish with "${file}"...`);
    // A full or read-only disk allows no lock. Removing a resource twice does less harm than leaving it.
    await (0,_system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(file, { signal: session.signal, onWait }, recoverOnce).catch(recoverOnce);
}
/** Resolves to undefined if the journal is gone or cannot be read. The second counts as a leftover. */
function readJournal(file, result) {
    return (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .loadJournal */ ._e)(file).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            result.leftovers.push(`whatever "${file}" lists: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}`);
        return undefined;
    });
}
/** Whether the run that wrote the journal has ended. If it has not, or may not have, the result is told why. */
function isAbandoned(file, { owner }, request, result) {
    if (owner.hostname !== node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()) {
        result.untouched.push(`"${file}" was written on ${owner.hostname}, where its run may be alive`);
        return false;
    }
    if (request.includeOwn && owner.pid === process.pid)
        return true;
    const life = (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .lifeOf */ .c_)(owner);
    if (life === 'alive')
        result.untouched.push(`"${file}" belongs to process ${owner.pid}, which is still running`);
    if (life === 'unknown') {
        result.leftovers.push(`whatever "${file}" lists: this system cannot tell whether process ${owner.pid} is still the run that wrote it. ` +
            'Try again when that process has ended');
    }
    return life === 'gone';
}
async function removeEntries(file, session, result) {
    // Read again, since another clean-up may have held the lock before us.
    const journal = await readJournal(file, result);
    if (journal === undefined)
        return;
    const entries = journal.entries.filter(_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .isJournalEntry */ .I7);
    if (entries.length < journal.entries.length)
        result.leftovers.push(`whatever the damaged entries in "${file}" list`);
    const remaining = new Set(journal.entries);
    let lastSave = Promise.resolve(undefined);
    const save = () => (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .saveRecoveredJournal */ .ot)(file, { ...journal, entries: [...remaining] }).then(() => undefined, _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj);
    const strike = async (entry) => {
        remaining.delete(entry);
        lastSave = lastSave.then(save);
        await lastSave;
    };
    // Builds are independent; within one, a later resource may depend on an earlier one.
    const undoBuild = (build) => {
        const newestFirst = entries.filter((entry) => entry.build === build).reverse();
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .runInTurn */ .Cl)(newestFirst.map((entry) => removalOf(entry, strike, session, result)));
    };
    await Promise.all([...new Set(entries.map(({ build }) => build))].map(undoBuild));
    const problem = await (journal.entries.length === 0 ? save() : lastSave);
    if (problem !== undefined)
        result.leftovers.push(`the finished entries of the journal "${file}": ${problem}`);
    if (remaining.size > 0)
        (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .harmless */ .Is)((text) => new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session).say(text))(`What is left stays in "${file}".`);
}
function removalOf(entry, strike, session, result) {
    const ui = new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session, { build: entry.build });
    const context = (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .withHarmlessLog */ ._)({ host: session.host, ui, signal: session.signal });
    let description = `${entry.kind} ${JSON.stringify(entry.record)}`;
    const run = async () => {
        try {
            const kind = await (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .loadCleanupKind */ .dA)(entry.kind);
            if (kind === undefined)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('this version of Packwright does not know that kind of resource');
            description = kind.describe(entry.record);
            const outcome = await (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .withinLimit */ .zl)(context, kind.limitMilliseconds, async (limited) => kind.remove(entry.record, limited));
            (outcome === 'not-found' ? result.notFound : result.removed).push(description);
        }
        catch (error) {
            result.leftovers.push(`${description}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
            return;
        }
        await strike(entry);
    };
    return { kind: entry.kind, run, onSlow: () => context.ui.say(`Still removing ${description}...`) };
}


/***/ }),

/***/ 2621:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ runInTurn),
/* harmony export */   Is: () => (/* binding */ harmless),
/* harmony export */   _: () => (/* binding */ withHarmlessLog),
/* harmony export */   zl: () => (/* binding */ withinLimit)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27568);



/** Long enough for a cloud to terminate its slowest machines. */
const DEFAULT_LIMIT_MILLISECONDS = 30 * 60_000;
const DEFAULT_PATIENCE_MILLISECONDS = 15_000;
/** Runs removals one after another, but lets those of other kinds overtake one that is slow. */
async function runInTurn(removals) {
    const slowByKind = new Map();
    for (const removal of removals) {
        const kind = removal.kind ?? removal;
        const ahead = slowByKind.get(kind);
        if (ahead !== undefined) {
            slowByKind.set(kind, ahead.then(removal.run));
            continue;
        }
        const running = removal.run();
        if (await endsWithin(running, removal.patienceMilliseconds ?? DEFAULT_PATIENCE_MILLISECONDS))
            continue;
        removal.onSlow?.();
        slowByKind.set(kind, running);
    }
    await Promise.all(slowByKind.values());
}
function endsWithin(work, milliseconds) {
    let timer;
    const late = new Promise((resolve) => {
        timer = setTimeout(resolve, milliseconds, false);
    });
    return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}
/** Gives up on `remove` at the limit, even if it ignores its signal. */
function withinLimit(context, limitMilliseconds, remove) {
    const milliseconds = limitMilliseconds ?? DEFAULT_LIMIT_MILLISECONDS;
    const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`its removal did not finish within ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(milliseconds)}`);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: context.signal, onTimeout }, (signal) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(remove({ ...context, signal }), signal));
}
/** A log that cannot be written must not stop a removal. The front reports the log's failure. */
function withHarmlessLog({ host, ui, signal }) {
    return {
        signal,
        host: { ...host, debug: harmless(host.debug) },
        ui: {
            say: harmless((text) => ui.say(text)),
            message: harmless((text) => ui.message(text)),
            error: harmless((text) => ui.error(text)),
            output: (stream) => ui.output(stream),
            machine: (type, ...data) => ui.machine(type, ...data),
            progress: (label, totalBytes) => ui.progress(label, totalBytes),
            ask: (question, cancel) => ui.ask(question, cancel),
            addSecret: (secret) => ui.addSecret(secret),
        },
    };
}
function harmless(write) {
    return (text) => {
        try {
            write(text);
        }
        catch {
            // There is nowhere left to say so.
        }
    };
}


/***/ }),

/***/ 62906:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ OutputLines)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35861);



/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;
/** How far back from the end of a long line to look for a terminal sequence that is still arriving. */
const LONGEST_SEQUENCE = 256;
/**
 * Turns a program's bytes into whole lines, as many at a time as have arrived. `Session.emit` redacts them, unless a
 * control character could hide a secret from it: such lines are redacted here.
 */
class OutputLines extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
    #redactor;
    #show;
    #backlog;
    #unfinished = '';
    /** Whether all that has not been shown yet is plain ASCII. */
    #isPlain = true;
    constructor({ redactor, backlog }, show) {
        super();
        this.#redactor = redactor;
        this.#backlog = backlog;
        this.#show = show;
    }
    _write(chunk, _encoding, done) {
        const isChunkPlain = (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainAscii */ ._1)(chunk);
        this.#isPlain &&= isChunkPlain;
        const arrived = this.#decoder.write(chunk);
        // Searching forwards is much faster, and a very long line has no line end in most of its chunks.
        const lineEnd = arrived.includes('\n') ? arrived.lastIndexOf('\n') : -1;
        if (lineEnd === -1) {
            this.#unfinished += arrived;
        }
        else {
            this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
            this.#unfinished = arrived.slice(lineEnd + 1);
            this.#isPlain = isChunkPlain;
        }
        if (this.#unfinished.length > LONGEST_LINE)
            this.#flushStartOfLine();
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
    /** A long line loses its colours, because they would hide from `safeCut` where a secret stands. */
    #flushStartOfLine() {
        const line = this.#unfinished;
        const lastEscape = this.#isPlain ? -1 : line.lastIndexOf('\x1b');
        const settled = lastEscape >= line.length - LONGEST_SEQUENCE ? lastEscape : line.length;
        const plain = this.#isPlain ? line : (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTerminalSequences */ .$u)(line.slice(0, settled));
        const cut = this.#redactor.safeCut(plain);
        if (cut > 0)
            this.#flush(plain.slice(0, cut));
        this.#unfinished = plain.slice(cut) + line.slice(settled);
    }
    #flush(lines) {
        if (this.#isPlain) {
            this.#show(lines);
            return;
        }
        // Redaction comes first, because dropping the earlier drawings of a line could cut a secret in two.
        const redacted = (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .kc)(lines, this.#redactor);
        this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
    }
}
/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line) {
    return line.split('\r').findLast((drawing) => (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTerminalSequences */ .$u)(drawing) !== '') ?? '';
}


/***/ }),

/***/ 35861:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ withoutTerminalSequences),
/* harmony export */   _1: () => (/* binding */ isPlainAscii),
/* harmony export */   kc: () => (/* binding */ logText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _redactor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83797);


/* eslint-disable no-control-regex -- Control characters are what this file is about. */
/** Any control character but a tab, a line feed and a carriage return. */
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;
/** All but the tab and the line feed. */
const ASCII_CONTROLS = [...Array(0x20).keys(), 0x7f].filter((byte) => byte !== 0x09 && byte !== 0x0a);
/** The forms are those of ECMA-48. No sequence runs past the end of its line, so a broken one hides no later output. */
const TERMINAL_SEQUENCE = new RegExp([
    // Colours and cursor movements, such as `ESC [ 0 ; 3 1 m`.
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?/,
    // Window titles, links and other strings, which end in BEL or `ESC \`.
    /(?:\x1b[\]PX^_]|\x9d)[^\x07\x1b\x9c\n]*(?:\x07|\x1b\\|\x9c)/,
    // Short ones, such as the `ESC ( B` of `tput sgr0`.
    /\x1b[ -/]*[0-~]/,
    CONTROL,
]
    .map(({ source }) => source)
    .join('|'), 'g');
/** Removes colour codes and other terminal sequences whole, and stray control characters. */
function withoutTerminalSequences(text) {
    return text.replace(TERMINAL_SEQUENCE, '');
}
/** Text without terminal sequences and without secrets. It may be cut anywhere afterwards. */
function plainText(text, { redact }) {
    if (!CONTROL.test(text))
        return redact(text);
    // Sequences go first, because one in the middle of a secret would keep the secret from being recognized.
    const strippedFirst = redact(withoutTerminalSequences(text));
    // But a stray ESC takes the next character with it, and that can be the start of a secret.
    const redactedFirst = redact(text);
    if (maskCount(redactedFirst) <= maskCount(strippedFirst))
        return strippedFirst;
    return redact(redactedFirst.split(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v).map(withoutTerminalSequences).join(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v));
}
/** Redacted text for the log. It keeps its colours, unless it holds a secret. */
function logText(text, redactor) {
    if (!redactor.hasSecrets)
        return text;
    const plain = plainText(text, redactor);
    return plain.includes(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v) ? plain : text;
}
/**
 * Whether the bytes are all printable ASCII, tabs and line feeds, as most output is. A program can print gigabytes, and a
 * native search for each other byte is several times as fast as one regular expression.
 */
function isPlainAscii(bytes) {
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) && !ASCII_CONTROLS.some((control) => bytes.includes(control));
}
function maskCount(text) {
    return text.split(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v).length - 1;
}


/***/ }),

/***/ 19328:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ SessionUi)
/* harmony export */ });
/* harmony import */ var _output_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62906);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35861);


const PROGRESS_INTERVAL_MILLISECONDS = 200;
/** A component's `Ui`: everything that it shows becomes an event. */
class SessionUi {
    #session;
    #speaker;
    #onOutput;
    /** `onOutput` sees all that is shown. The text may still hold colours and secrets. */
    constructor(session, speaker = {}, onOutput) {
        this.#session = session;
        this.#speaker = speaker;
        this.#onOutput = onOutput;
    }
    say(text) {
        this.#show('say', text);
    }
    message(text) {
        this.#show('message', text);
    }
    error(text) {
        this.#show('error', text);
    }
    output(stream) {
        return new _output_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .OutputLines */ .p(this.#session, (lines) => this.#emit(stream, lines));
    }
    backlog() {
        return this.#session.backlog();
    }
    machine(type, ...data) {
        this.#session.emit({ kind: 'machine', speaker: this.#speaker, type, data });
    }
    progress(label, totalBytes) {
        const about = { speaker: this.#speaker, label, totalBytes };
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
        this.#emit(level, (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(text, this.#session.redactor));
    }
    #emit(level, text) {
        this.#onOutput?.(text);
        this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
    }
}


/***/ }),

/***/ 27568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ }),

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ writePrivateFileAtomically),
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
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    await replaceWithDraft(file, target, async (draft) => {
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
    });
}
/** As `writeFileAtomically` with half the system calls, for a private file of our own that has nothing to keep. */
function writePrivateFileAtomically(file, content) {
    return replaceWithDraft(file, file, (draft) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(draft, content, { flag: 'wx', mode: 0o600, flush: true }));
}
/** `file` is the name that an error shows, and `target` is the file that it leads to. */
async function replaceWithDraft(file, target, write) {
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    try {
        await write(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 90175:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withFileLock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _process_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87489);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74362);








const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
/** The wait for a claim whose time is already that old. The time alone proves nothing, because clocks jump and differ. */
const OLD_CLAIM_MILLISECONDS = 2.5 * HEARTBEAT_MILLISECONDS;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_ATTEMPTS = 20;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last waiter for each lock within this process, so that its own builds take turns without polling. */
const queues = new Map();
/**
 * Runs `work` while no other caller, in any process, holds the lock for `file`. `file` is absolute and need not exist;
 * its folder is made. The lock is not re-entrant.
 *
 * Node has no `flock`. The lock is a folder beside the file, held by whoever has the only claim in it. Each claim has
 * a name of its own, so removing that of a dead holder can never remove that of its successor.
 */
async function withFileLock(file, options, work) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(target), `.${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(target)}.lock`);
    const notice = setTimeout(() => options.onWait?.(), NOTICEABLE_MILLISECONDS);
    const ahead = queues.get(folder) ?? Promise.resolve();
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
        const claim = await acquire(folder, options.signal).catch((error) => {
            options.signal.throwIfAborted();
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot lock "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        });
        clearTimeout(notice);
        return hold(claim, work);
    });
    const done = Promise.allSettled([ahead, turn]).then(() => queues.get(folder) === done && queues.delete(folder));
    queues.set(folder, done);
    return turn.finally(() => clearTimeout(notice));
}
async function acquire(folder, signal) {
    const machine = await machineId();
    const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, `${machine}-${process.pid}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    const heartbeats = new Map();
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine, heartbeats)).length === 0) {
            let isHeld = false;
            try {
                await writeClaim(claim);
                const claims = await liveClaims(folder, machine, heartbeats);
                isHeld = claims.length === 1 && claims[0] === claim;
            }
            finally {
                if (!isHeld)
                    await withdraw(claim);
                heartbeats.delete(claim);
            }
            if (isHeld)
                return claim;
        }
        // The wait is random, so that two processes that collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
    }
}
async function hold(claim, work) {
    const heartbeat = setInterval(() => {
        node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(claim, new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MILLISECONDS).unref();
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        await withdraw(claim);
    }
}
async function writeClaim(claim) {
    for (let attempt = 1;; attempt++) {
        try {
            await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim));
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, '');
            return;
        }
        catch (error) {
            // The last holder may have removed the folder just then. An error that stays has another cause.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT' || attempt === CLAIM_ATTEMPTS)
                throw error;
        }
    }
}
/** If a claim cannot be removed, its heartbeat stops, so other processes treat it as stale later. */
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true }).catch(() => undefined);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Lists the claims whose holders are alive, and removes the others. */
async function liveClaims(folder, machine, heartbeats) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !(0,_process_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(Number(holder.pid));
        if (hasDied || (await isStale(claim, heartbeats)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/**
 * Whether we have watched a claim's heartbeat stand still for long enough. This catches holders whose process we cannot
 * see, or whose id has been reused.
 */
async function isStale(claim, heartbeats) {
    const stat = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).catch(whenMissing(undefined));
    if (stat === undefined)
        return true;
    const { mtimeMs } = stat;
    if (heartbeats.get(claim)?.mtimeMs !== mtimeMs)
        heartbeats.set(claim, { mtimeMs, seenAt: performance.now() });
    const watched = performance.now() - (heartbeats.get(claim)?.seenAt ?? 0);
    const looksOld = Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS;
    return watched > (looksOld ? OLD_CLAIM_MILLISECONDS : ABANDONED_AFTER_MILLISECONDS);
}
/**
 * Returns an id that is equal for processes that share their process ids. Two containers with a shared folder get
 * different ids.
 */
async function machineId() {
    const pidNamespace = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink('/proc/self/ns/pid').catch(() => '');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname()} ${pidNamespace}`).digest('hex').slice(0, 12);
}
function whenMissing(fallback) {
    return (error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return fallback;
        throw error;
    };
}


/***/ }),

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
    }
}


/***/ }),

/***/ 59147:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ LEAST_FREE_BYTES),
/* harmony export */   hh: () => (/* binding */ freeBytesAt),
/* harmony export */   wx: () => (/* binding */ canSpare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);

/** What a file that we could do without, such as a checkpoint, must leave free for the build itself. */
const LEAST_FREE_BYTES = 512 * 1024 * 1024;
async function freeBytesAt(folder) {
    const { bavail, bsize } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().statfs(folder);
    return bavail * bsize;
}
/** Whether this many bytes can be written to a folder without taking the room that the build needs. */
async function canSpare(folder, bytes) {
    return (await freeBytesAt(folder)) >= LEAST_FREE_BYTES + bytes;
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


/***/ }),

/***/ 66580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ }),

/***/ 14445:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseAge),
/* harmony export */   Z: () => (/* binding */ AGE_ADVICE)
/* harmony export */ });
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27568);

const DAY_MILLISECONDS = 86_400_000;
const AGE_ADVICE = 'Use a duration with its unit, such as 7d, 12h or 1h30m.';
/** Milliseconds, from a Go duration that may start with days. Undefined if the text is none, or is negative. */
function parseAge(text) {
    const [, days = '0', rest = ''] = /^(?:(\d+(?:\.\d+)?)d)?(.*)$/s.exec(text) ?? [];
    const milliseconds = (0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(rest === '' ? '0' : rest);
    if (text === '' || milliseconds === undefined || milliseconds < 0)
        return undefined;
    return Number(days) * DAY_MILLISECONDS + milliseconds;
}


/***/ }),

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;