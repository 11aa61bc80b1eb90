"use strict";
exports.id = 1297;
exports.ids = [1297,397];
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

/***/ 1297:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   install: () => (/* binding */ install),
/* harmony export */   installed: () => (/* binding */ installed),
/* harmony export */   remove: () => (/* binding */ remove),
/* harmony export */   required: () => (/* binding */ required)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _engine_init_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6698);
/* harmony import */ var _plugins_install_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73419);
/* harmony import */ var _plugins_requirement_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(79635);
/* harmony import */ var _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29912);
/* harmony import */ var _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36726);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);
/* harmony import */ var _sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26250);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3567);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1944);













function sourceAndVersion([source, version = '', extra]) {
    if (source === undefined || extra !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('Name a plugin, such as github.com/hashicorp/docker, and at most one constraint.');
    const problem = (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_10__/* .sourceProblem */ .Nj)(source);
    if (problem !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(problem);
    if (version !== '' && (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_8__/* .parseConstraint */ .FJ)(version) === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${version}" is not a version or a constraint such as "~> 1.2".`);
    return { source, version };
}
const install = (0,_command_js__WEBPACK_IMPORTED_MODULE_11__/* .defineCommand */ .N)({
    usage: '[flags] SOURCE [CONSTRAINT]',
    description: 'Installs the newest release of a plugin, or the newest that a constraint allows.',
    flags: {
        path: { kind: 'text', placeholder: 'FILE', doc: 'Install this binary, and download nothing.' },
        force: { kind: 'switch', doc: 'Download it again although it is installed.' },
    },
    async run({ flags, operands, session, printer }) {
        const { source, version } = sourceAndVersion(operands);
        if (flags.path === undefined) {
            const { ok, plugins } = await (0,_engine_init_js__WEBPACK_IMPORTED_MODULE_3__/* .installPlugins */ .w)([{ source, version }], { upgrade: true, force: flags.force }, session);
            for (const plugin of plugins)
                if (!plugin.isNew)
                    printer.say(`${source} v${plugin.version} is installed already.`);
            return ok ? 0 : 1;
        }
        if (version !== '')
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('With -path, the binary tells its own version. Leave the constraint out.');
        const installed = await (0,_plugins_install_place_js__WEBPACK_IMPORTED_MODULE_4__/* .installFromFile */ .Gd)(source, (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(session.host, flags.path), session);
        printer.say(`Installed plugin ${source} v${installed.version} in "${installed.path}"`);
        return 0;
    },
});
const installed = (0,_command_js__WEBPACK_IMPORTED_MODULE_11__/* .defineCommand */ .N)({
    usage: '',
    description: 'Lists the installed plugins that can run on this machine.',
    flags: {},
    async run({ session, printer }) {
        const store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__/* .PluginStore */ .df(session);
        for (const file of store.files.toReversed().sort((a, b) => a.source.localeCompare(b.source))) {
            const { plugin, passedOver } = await store.choose([file]);
            if (plugin)
                printer.say(plugin.path);
            for (const reason of passedOver)
                printer.error(reason);
        }
        return 0;
    },
});
const remove = (0,_command_js__WEBPACK_IMPORTED_MODULE_11__/* .defineCommand */ .N)({
    usage: 'SOURCE [CONSTRAINT] | FILE',
    description: 'Removes all installed versions of a plugin, those that a constraint allows, or one by its path.',
    flags: {},
    async run({ operands, session, printer }) {
        const store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__/* .PluginStore */ .df(session);
        const [first = ''] = operands;
        const byPath = store.files.filter((file) => file.path === (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(session.host, first));
        const wanted = byPath.length > 0 || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(first) ? undefined : sourceAndVersion(operands);
        const files = wanted ? store.matching(wanted.source, wanted.version) : byPath;
        if (files.length === 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`No plugin in "${store.folder}" matches ${operands.join(' ')}.`);
        for (const file of files) {
            for (const name of [file.path + _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .CHECKSUM_SUFFIX */ .qP, file.path])
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(name, { force: true });
            printer.say(file.path);
        }
        return 0;
    },
});
const required = (0,_command_js__WEBPACK_IMPORTED_MODULE_11__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Lists the plugins that a template requires, each with the installed binary that would be used.',
    flags: _template_flags_js__WEBPACK_IMPORTED_MODULE_9__/* .TEMPLATE_FLAGS */ .nq,
    async run(invocation) {
        const { session, printer } = invocation;
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_12__/* .Diagnostics */ .r();
        const requirements = (await (0,_engine_init_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineTemplate */ .d)(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_9__/* .templateRequest */ .sx)(invocation), session, diagnostics))?.plugins;
        if (!session.report(diagnostics).ok || requirements === undefined)
            return 1;
        const store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__/* .PluginStore */ .df(session);
        for (const { name, source, version } of requirements) {
            const { plugin } = await store.choose(store.matching(source, version));
            printer.say(`${name} ${source} "${version}" ${plugin?.path ?? ''}`.trimEnd());
        }
        if (requirements.length === 0)
            printer.say('The template requires no plugin.');
        return 0;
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

/***/ 6698:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ outlineTemplate),
/* harmony export */   w: () => (/* binding */ installPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42260);
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56784);
/* harmony import */ var _session_ui_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91993);





/** Undefined if the template does not parse. */
async function outlineTemplate(request, session, diagnostics) {
    const parsed = await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTemplate */ .P)(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    const plugins = parsed.requiredPlugins.filter((requirement) => !(0,_component_resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .isServedByBuiltIns */ .x6)(requirement, request));
    return { plugins, sensitiveNames: parsed.sensitiveNames };
}
/** Installs side by side. One that fails does not stop the others. */
async function installPlugins(wanted, options, session) {
    const { installPlugin } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(663), __webpack_require__.e(9912), __webpack_require__.e(4495)]).then(__webpack_require__.bind(__webpack_require__, 94495));
    const { host, signal } = session;
    const githubToken = host.env.PACKER_GITHUB_API_TOKEN || options.githubToken;
    const ui = new _session_ui_js__WEBPACK_IMPORTED_MODULE_3__/* .SessionUi */ .N(session);
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r();
    const distinct = new Map(wanted.map((plugin) => [`${plugin.source} ${plugin.version}`, plugin]));
    const outcomes = await Promise.all(Array.from(distinct.values(), async ({ source, version, range }) => {
        try {
            const plugin = await installPlugin({ ...options, source, version }, { host, signal, ui, githubToken });
            if (plugin.isNew)
                ui.say(`Installed plugin ${source} v${plugin.version} in "${plugin.path}"`);
            return [plugin];
        }
        catch (error) {
            diagnostics.error(`Cannot install ${source}`, (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), range);
            return [];
        }
    }));
    return { ...session.report(diagnostics), plugins: outcomes.flat() };
}


/***/ }),

/***/ 73419:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F1: () => (/* binding */ placePlugin),
/* harmony export */   Gd: () => (/* binding */ installFromFile),
/* harmony export */   iz: () => (/* binding */ UnfitRelease)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(397);
/* harmony import */ var _sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99805);
/* harmony import */ var _sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33701);
/* harmony import */ var _store_description_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90448);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);








/** A release that is whole and untampered but of no use, so that an older one may be taken. */
class UnfitRelease extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
/**
 * Has `prepare` make a binary out of sight, checks it, and moves it into the plugin folder. It counts as installed only
 * once its checksum is there, so a job that shares the folder never sees half a plugin.
 */
async function placePlugin(wanted, context, prepare) {
    const { source } = wanted;
    const root = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .pluginFolder */ .S$)(context.host);
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(root, { recursive: true })
        .then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.installing-')))
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot write to the plugin folder "${root}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`)));
    try {
        const binary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `plugin${_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .EXTENSION */ .Ys}`);
        await prepare({ folder, binary });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().chmod(binary, 0o755);
        const { version } = await (0,_store_description_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlugin */ .d)(binary, context).catch((cause) => {
            throw new UnfitRelease(`The binary cannot be used: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause).replace(/\.$/, '')}.`, { cause });
        });
        const name = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .binaryName */ .fW)(source, version);
        if (version !== (wanted.version ?? version))
            throw new UnfitRelease(`The binary says that it is version ${version}.`);
        if ((0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .versionInName */ .vy)(source, name) === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The version "${version}" is neither a release nor ends in -dev.`);
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, ...source.split('/'), name);
        const digest = await (0,_sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .M)(binary, 'sha256', context.signal);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        await (0,_sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(target, context, async () => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rename(binary, target);
            await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(target + _store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP, digest, 0o644);
        });
        return { source, version, path: target };
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    }
}
function installFromFile(source, file, context) {
    return placePlugin({ source }, context, ({ binary }) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().copyFile(file, binary)
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`))));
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

/***/ 33701:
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
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);






const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last in line for each lock within this process, so that its own builds take turns without polling. */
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
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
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
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine)).length === 0 && (await stake(claim))) {
            const claims = await liveClaims(folder, machine);
            if (claims.length === 1 && claims[0] === claim)
                return claim;
            await withdraw(claim);
        }
        // Random, so that two who collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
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
/** False if the last holder removed the folder just then. */
async function stake(claim) {
    const staked = node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim), { recursive: true }).then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, ''));
    return staked.then(() => true, whenMissing(false));
}
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Removes the claims of dead holders on the way. */
async function liveClaims(folder, machine) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !isRunning(Number(holder.pid));
        if (hasDied || (await hasFallenSilent(claim)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/** For holders whose process we cannot see, or whose id has been reused. */
async function hasFallenSilent(claim) {
    return node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS, whenMissing(false));
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ESRCH';
    }
}
/** Equal for processes that see the same process ids, which containers that share a folder do not. */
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


/***/ })

};
;