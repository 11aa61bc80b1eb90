"use strict";
exports.id = 2201;
exports.ids = [2201];
exports.modules = {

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

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        const identity = JSON.stringify([severity, summary, detail, subject?.file.name, subject?.start, subject?.end]);
        if (!this.#byIdentity.has(identity))
            this.#byIdentity.set(identity, diagnostic);
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(summary, detail, subject) {
        this.add({ severity: 'error', summary, detail, subject });
    }
    warning(summary, detail, subject) {
        this.add({ severity: 'warning', summary, detail, subject });
    }
    notice(summary, detail, subject) {
        this.add({ severity: 'notice', summary, detail, subject });
    }
    get all() {
        return [...this.#byIdentity.values()];
    }
    /** Counts repeats too, so a caller can tell whether the work it just did went wrong. */
    get errorCount() {
        return this.#errorCount;
    }
    get hasErrors() {
        return this.#errorCount > 0;
    }
}


/***/ }),

/***/ 56784:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ pluginAdvice),
/* harmony export */   cQ: () => (/* binding */ ComponentResolver),
/* harmony export */   x6: () => (/* binding */ isServedByBuiltIns)
/* harmony export */ });
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52779);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60294);
/* harmony import */ var _plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79635);



/** Core components of Packer that we lack. */
const NOT_SUPPORTED = /^(?:provenance|sbom-generate|verify-attestation|hcp-.*)$/;
function isServedByBuiltIns({ source }, { preferBuiltin }) {
    return preferBuiltin === true && (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .standsInFor */ .ex)(source);
}
/** Decides what provides each type of component: the core, then required plugins, then built-ins, then any plugin. */
class ComponentResolver {
    #options;
    #session;
    #required = [];
    #replaced = [];
    /** Names of plugins whose absence has been reported. */
    #missing = new Set();
    /** Those that nothing requires, but that a type seems to need. */
    #warned = new Set();
    #catalog;
    constructor(options, session) {
        this.#options = options;
        this.#session = session;
    }
    /** Reports the requirements that cannot be met. */
    static async open(requirements, options, session, diagnostics) {
        const resolver = new ComponentResolver(options, session);
        resolver.#replaced.push(...requirements.filter((requirement) => isServedByBuiltIns(requirement, options)));
        const wanted = requirements.filter((requirement) => !resolver.#replaced.includes(requirement));
        const choices = await Promise.all(wanted.map(async (requirement) => ({
            ...requirement,
            ...(await (await resolver.#plugins()).required(requirement)),
        })));
        for (const { name, source, version, range, plugin, passedOver } of choices) {
            if (plugin !== undefined) {
                resolver.#required.push({ name, plugin });
                continue;
            }
            resolver.#missing.add(name);
            const builtIn = (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .standsInFor */ .ex)(source) ? ' With -prefer-builtin, the built-in components stand in for it.' : '';
            const advice = options.skipMissingPlugins
                ? 'The blocks that use it were not checked.'
                : `Run "packwright init".${builtIn}`;
            const detail = [`The plugin ${source} (${version}) is not installed.`, ...passedOver, advice].join(' ');
            diagnostics.add({
                severity: options.skipMissingPlugins ? 'warning' : 'error',
                summary: 'Missing plugin',
                detail,
                subject: range,
            });
        }
        return resolver;
    }
    /** Undefined when nothing provides the type, which has then been reported, here or by `open`. */
    async resolve(kind, use, diagnostics) {
        const { type } = use;
        const alias = this.#replaced.find(({ name }) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeOf */ ._I)(name, type));
        const builtInType = alias ? (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginName */ .NQ)(alias.source) + type.slice(alias.name.length) : type;
        const builtIn = (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .builtIns */ .b3)(kind).find((candidate) => candidate.type === builtInType);
        if (builtIn !== undefined && builtIn.plugin === undefined)
            return loaded(builtIn);
        const required = await this.#firstProvider(this.#required, kind, type);
        if (required !== undefined)
            return required;
        if ([...this.#missing].some((name) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeOf */ ._I)(name, type)))
            return undefined;
        if (builtIn !== undefined)
            return loaded(builtIn);
        if (NOT_SUPPORTED.test(type)) {
            diagnostics.error(`Unsupported ${kind}`, `"${type}" is not supported by Packwright.`, use.typeRange);
            return undefined;
        }
        const { found, passedOver } = await (await this.#plugins()).candidates(type, diagnostics);
        const installed = await this.#firstProvider(found, kind, type);
        if (installed === undefined)
            await this.#reportUnknown(kind, use, [...this.#required, ...found], passedOver, diagnostics);
        return installed;
    }
    /** For a legacy template, which cannot require a plugin: the installed one, where the built-in will not do. */
    async installed(kind, type, diagnostics) {
        if (this.#options.preferBuiltin)
            return undefined;
        return this.#firstProvider((await (await this.#plugins()).candidates(type, diagnostics)).found, kind, type);
    }
    /** Ends every plugin process. Artifacts that plugins made can no longer be used. */
    async close() {
        await (await this.#catalog?.catch(() => undefined))?.close();
    }
    #plugins() {
        const takesPrereleases = !this.#options.ignorePrereleasePlugins;
        return (this.#catalog ??= Promise.all(/* import() */[__webpack_require__.e(9912), __webpack_require__.e(7753)]).then(__webpack_require__.bind(__webpack_require__, 27753)).then(({ PluginCatalog }) => new PluginCatalog(this.#session, takesPrereleases)));
    }
    async #firstProvider(plugins, kind, type) {
        for (const named of plugins) {
            const component = await (await this.#plugins()).component(named, kind, type);
            if (component !== undefined)
                return { component };
        }
        return undefined;
    }
    async #reportUnknown(kind, { type, typeRange }, plugins, passedOver, diagnostics) {
        const { typesOf } = await Promise.all(/* import() */[__webpack_require__.e(9912), __webpack_require__.e(7753)]).then(__webpack_require__.bind(__webpack_require__, 27753));
        const known = [
            ...(0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .builtIns */ .b3)(kind).map((builtIn) => builtIn.type),
            ...plugins.flatMap((named) => [...typesOf(named, kind).keys()]),
        ];
        const hint = (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(type, known);
        const [name = type] = type.split('-');
        const isMistake = hint !== '' || plugins.some((named) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeOf */ ._I)(named.name, type));
        if (this.#options.skipMissingPlugins && !isMistake) {
            if (!this.#warned.has(name))
                diagnostics.warning('Missing plugin', `No plugin "${name}" is installed. The blocks that use it were not checked.`, typeRange);
            this.#warned.add(name);
            return;
        }
        const advice = isMistake
            ? hint
            : ' Name its plugin in "required_plugins" and run "packwright init", or run "packwright plugins install".';
        const detail = [`No built-in or installed plugin provides it.${advice}`, ...passedOver].join(' ');
        diagnostics.error(`Unknown ${kind} type "${type}"`, detail, typeRange);
    }
}
async function loaded({ load, plugin }) {
    return { component: await load(), officialPlugin: plugin };
}
/** How to get the official plugin in place of a built-in. */
function pluginAdvice(plugin, isLegacy) {
    if (isLegacy)
        return `The official plugin does. It takes this block once you have run "packwright plugins install ${(0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .officialSource */ .vx)(plugin)}", unless -prefer-builtin is set.`;
    return [
        'The official plugin does. To use it, run "packwright init" with this in the template, and without -prefer-builtin:',
        '',
        '  packer {',
        '    required_plugins {',
        `      ${plugin} = {`,
        `        source  = "${(0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .officialSource */ .vx)(plugin)}"`,
        '        version = "~> 1"',
        '      }',
        '    }',
        '  }',
    ].join('\n');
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

/***/ 79635:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ pluginName),
/* harmony export */   Nj: () => (/* binding */ sourceProblem),
/* harmony export */   PT: () => (/* binding */ BINARY_PREFIX),
/* harmony export */   _I: () => (/* binding */ isTypeOf)
/* harmony export */ });
const BINARY_PREFIX = 'packer-plugin-';
const FEWEST_PARTS = 3;
const MOST_PARTS = 16;
/** Why the text is no plugin source address, as a sentence. Its parts become folder names, so they are held tight. */
function sourceProblem(source) {
    const example = 'such as "github.com/hashicorp/docker"';
    if (source.includes('://'))
        return `A plugin source has no scheme: write a host and a path, ${example}.`;
    const parts = source.split('/');
    if (parts.includes(''))
        return `A plugin source is a host and a path with no empty part, ${example}.`;
    if (parts.length < FEWEST_PARTS)
        return `A plugin source names a host, an owner and a plugin, ${example}.`;
    if (parts.length > MOST_PARTS)
        return `A plugin source has at most ${MOST_PARTS} parts; this one has ${parts.length}.`;
    const odd = parts.find((part) => /^\.+$|[\\?#\s\p{Cc}]/u.test(part));
    if (odd !== undefined)
        return `${JSON.stringify(odd)} cannot be part of a plugin source, ${example}.`;
    const name = pluginName(source);
    if (name.startsWith('packer-')) {
        const plain = [...parts.slice(0, -1), name.replace(/^packer-(?:plugin-)?/, '')].join('/');
        return `A plugin source leaves out the "packer-plugin-" of the repository's name. Did you mean "${plain}"?`;
    }
    if (!/^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*$/u.test(name)) {
        return `The plugin name "${name}" may hold only letters, digits and single dashes between them.`;
    }
    return undefined;
}
/** Whether a component's type is one that a plugin of this name could have. */
function isTypeOf(name, type) {
    return type === name || type.startsWith(`${name}-`);
}
/** The last part of a source address. */
function pluginName(source) {
    return source.slice(source.lastIndexOf('/') + 1);
}


/***/ }),

/***/ 90096:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** Undefined if nothing can be seen there. Node's `throwIfNoEntry` still throws for a path that leads through a file. */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 42260:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ loadTemplate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90096);






const HCL2_ENDINGS = ['.pkr.hcl', '.pkr.json'];
const AUTO_VARIABLE_ENDINGS = ['.auto.pkrvars.hcl', '.auto.pkrvars.json'];
/** Reads and parses a template of either format, with its var-files. Undefined once errors are reported. */
async function loadTemplate(request, context) {
    const { host, diagnostics } = context;
    declareSecretAssignments(request, context);
    const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, request.path);
    const isFolder = request.content === undefined && (0,_sdk_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__/* .statIfPresent */ .N)(absolute)?.isDirectory() === true;
    if (isFolder)
        return loadFolder(request, absolute, context);
    const origin = request.path === '-' ? { name: '<standard input>' } : { name: request.path, path: absolute };
    const file = request.content
        ? (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(request.content, origin, diagnostics)
        : (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)({ name: request.path, path: absolute }, diagnostics);
    if (file === undefined)
        return undefined;
    const isHcl2 = HCL2_ENDINGS.some((ending) => request.path.endsWith(ending));
    if ((request.format ?? (isHcl2 ? 'hcl2' : 'legacy')) === 'hcl2') {
        const { parseHcl2Template } = await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(2137), __webpack_require__.e(4584), __webpack_require__.e(2498), __webpack_require__.e(6685), __webpack_require__.e(7072)]).then(__webpack_require__.bind(__webpack_require__, 87072));
        return parseHcl2Template({ files: [file], folder: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(request.path) }, request, context);
    }
    if (request.path.endsWith('.hcl')) {
        const detail = `"${request.path}" is not named as a template. An HCL2 template's name ends in .pkr.hcl, and a var-file is given with -var-file.`;
        diagnostics.error('Not a template', detail, undefined);
        return undefined;
    }
    return (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(2137), __webpack_require__.e(4584), __webpack_require__.e(2498), __webpack_require__.e(6685), __webpack_require__.e(3443)]).then(__webpack_require__.bind(__webpack_require__, 23443))).parseLegacyTemplate(file, request, context);
}
/** Before anything is read, so that not even a syntax error can show them. */
function declareSecretAssignments({ variables = [] }, { secrets }) {
    for (const source of variables) {
        if (source.kind === 'assignment' && source.sensitive && typeof source.value === 'string')
            secrets.add(source.value);
    }
}
async function loadFolder(request, folder, context) {
    const { host, diagnostics } = context;
    const entries = listFolder(folder, request.path, diagnostics);
    if (entries === undefined)
        return undefined;
    const ending = (endings) => endings.flatMap((end) => entries.filter((name) => name.endsWith(end))).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(request.path, name));
    const names = ending(HCL2_ENDINGS);
    if (names.length === 0) {
        const legacy = entries.some((name) => name.endsWith('.json')) ? ' For a legacy JSON template, name the file.' : '';
        const detail = `The folder "${request.path}" holds no file that ends in .pkr.hcl or .pkr.json.${legacy}`;
        diagnostics.error('No template found', detail, undefined);
        return undefined;
    }
    const read = (name) => {
        const file = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)({ name, path: (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, name) }, diagnostics);
        return file === undefined ? [] : [file];
    };
    const files = names.flatMap(read);
    const automatic = ending(AUTO_VARIABLE_ENDINGS).map((name) => ({ kind: 'file', path: name }));
    const variables = [...automatic, ...(request.variables ?? [])];
    const { parseHcl2Template } = await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(2137), __webpack_require__.e(4584), __webpack_require__.e(2498), __webpack_require__.e(6685), __webpack_require__.e(7072)]).then(__webpack_require__.bind(__webpack_require__, 87072));
    const parsed = parseHcl2Template({ files, folder: request.path }, { ...request, variables }, context);
    return files.length === names.length ? parsed : undefined;
}
function listFolder(folder, name, diagnostics) {
    try {
        const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true });
        // Editors leave lock files such as ".#main.pkr.hcl", and macOS archives "._main.pkr.hcl".
        return entries.flatMap((entry) => (entry.isDirectory() || /^\.[#_]/.test(entry.name) ? [] : [entry.name])).sort();
    }
    catch (error) {
        diagnostics.error('Cannot read folder', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
        return undefined;
    }
}


/***/ })

};
;