"use strict";
exports.id = 3256;
exports.ids = [3256,2523];
exports.modules = {

/***/ 3135:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ TAGGED),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   KZ: () => (/* binding */ EXPORTED),
/* harmony export */   UZ: () => (/* binding */ imageArtifact),
/* harmony export */   W1: () => (/* binding */ IMAGE)
/* harmony export */ });
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39740);

/** Packer's names for the kinds of Docker artifact. */
const EXPORTED = 'packer.docker';
const IMAGE = 'packer.post-processor.docker-import';
const TAGGED = 'packer.post-processor.docker-tag';
const REMOVE_MILLISECONDS = 60_000;
function imageArtifact(program, host, facts) {
    const { builderId, id, generated, tags = [], digest } = facts;
    const state = new Map(Object.entries({ generated_data: generated, docker_tags: tags }));
    return {
        builderId,
        id,
        description: `Imported Docker image: ${id}${tags.length > 0 ? ` with tags ${tags.join(' ')}` : ''}`,
        files: [],
        details: { ...(tags.length > 0 && { tags }), ...(digest !== undefined && { digest }) },
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_0__/* .programOutput */ .ci)(program, ['rmi', id], { host, signal: AbortSignal.timeout(REMOVE_MILLISECONDS) });
        },
    };
}
/** The artifact may come from the official plugin. */
async function tagsOf(artifact) {
    const tags = await artifact.state('docker_tags');
    return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}


/***/ }),

/***/ 16578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   al: () => (/* binding */ DockerClient),
/* harmony export */   tC: () => (/* binding */ dockerPathSchema),
/* harmony export */   tb: () => (/* binding */ flagsFor)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35497);
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _sdk_process_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52086);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);





const dockerPathSchema = {
    docker_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'docker', doc: 'The `docker` program, or one that takes the same commands.' }),
};
/** The `docker` program. */
class DockerClient {
    program;
    #context;
    #env;
    constructor(program, context, env = {}) {
        this.program = program;
        this.#context = context;
        this.#env = env;
    }
    with({ env, signal }) {
        const context = { ...this.#context, signal: signal ?? this.#context.signal };
        return new DockerClient(this.program, context, { ...this.#env, ...env });
    }
    async output(args, stdin) {
        return (await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .programOutput */ .ci)(this.program, args, { ...this.#options, stdin })).trim();
    }
    /** For commands whose progress is worth seeing. */
    async show(args) {
        await (0,_sdk_communicator_js__WEBPACK_IMPORTED_MODULE_1__/* .withShownOutput */ .d)(this.#context.ui, ({ stdout }) => this.stream(args, stdout));
    }
    async stream(args, stdout) {
        const stderr = new _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(4000);
        const status = await (0,_sdk_process_program_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)(this.program, args, { ...this.#options, stdout, stderr });
        if (status !== 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`"${this.program} ${args[0] ?? ''}" exited with status ${status}: ${stderr.text.trim()}`);
    }
    /** Undefined if the engine does not have the image. */
    async inspectImage(name) {
        const { status, stdout, stderr } = await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .captureProgram */ .rg)(this.program, ['image', 'inspect', '--', name], this.#options);
        if (status === 0)
            return JSON.parse(stdout)[0];
        if (/no such (?:image|object)|image not known/i.test(stderr))
            return undefined;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot look at the image "${name}": ${stderr.trim()}`);
    }
    get #options() {
        return { host: this.#context.host, signal: this.#context.signal, env: this.#env };
    }
}
/** `--name value` for each value that is set. */
function flagsFor(name, ...values) {
    return values.flatMap((value) => (value === undefined ? [] : [`--${name}`, value]));
}


/***/ }),

/***/ 3256:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dockerImport: () => (/* binding */ dockerImport),
  dockerPush: () => (/* binding */ dockerPush),
  dockerSave: () => (/* binding */ dockerSave),
  dockerTag: () => (/* binding */ dockerTag)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/output-file.ts
var output_file = __webpack_require__(45954);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/docker/artifact.ts
var docker_artifact = __webpack_require__(3135);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var docker_client = __webpack_require__(16578);
;// CONCATENATED MODULE: ./src/components/docker/reference.ts
/** Docker lists Docker Hub's repositories by their short names, however they were written. */
function repositoryOf(reference) {
    return reference
        .replace(/@.*|:[^:/]+$/, '')
        .replace(/^(?:index\.)?docker\.io\//, '')
        .replace(/^library\/(?=[^/]+$)/, '');
}
/** Of an image's `repository@digest` names, the one in the repository of `reference`. Digests differ between registries. */
function digestIn(reference, repoDigests) {
    return repoDigests.find((name) => repositoryOf(name) === repositoryOf(reference));
}

// EXTERNAL MODULE: ./src/components/docker/registry-login.ts
var registry_login = __webpack_require__(90110);
;// CONCATENATED MODULE: ./src/components/docker/post-processors.ts








const ARTIFICE = 'packer.post-processor.artifice';
const TAG = /^\w[\w.-]{0,127}$/;
const TAG_THEN_PUSH = `Post-processors side by side each get the builder's artifact. Chain them instead:

  post-processors {
    post-processor "docker-tag" {
      repository = "registry.example.com/team/app"
      tags       = ["latest"]
    }
    post-processor "docker-push" {}
  }

In a legacy template, put both in one inner array.`;
function unlessImage(builderId) {
    if (builderId === docker_artifact/* IMAGE */.W1 || builderId === docker_artifact/* TAGGED */.Bc)
        return undefined;
    const advice = builderId === docker_artifact/* EXPORTED */.KZ ? ' Set commit = true in the source, or put "docker-import" before it.' : '';
    return `It needs a Docker image, and would get an artifact of the kind "${builderId}".${advice}`;
}
function unlessArchive(builderId) {
    if (builderId === docker_artifact/* EXPORTED */.KZ || builderId === ARTIFICE)
        return undefined;
    const advice = builderId === docker_artifact/* IMAGE */.W1 ? ' With commit = true the image is already in Docker: use "docker-tag".' : '';
    return `It needs the tar file of a source with "export_path", or one from "artifice".${advice}`;
}
function unlessPushable({ builderId, madeBy, otherChains }) {
    if (madeBy !== 'docker' || builderId !== docker_artifact/* IMAGE */.W1)
        return unlessImage(builderId);
    const problem = 'A committed image has no name to push it by';
    return otherChains.includes('docker-tag')
        ? `${problem}. ${TAG_THEN_PUSH}`
        : `${problem}. Put "docker-tag" before it in a "post-processors" block.`;
}
function clientFor(program, context, refusal) {
    if (refusal !== undefined)
        throw new failure/* Failure */.HR(refusal);
    return new docker_client/* DockerClient */.al(program, context);
}
const dockerTag = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Names a committed or imported image.',
    schema: {
        repository: field/* field */.Z.string({ required: true, doc: 'The name, with its registry.' }),
        tags: field/* field */.Z.strings({ doc: 'The tags. With none, the image is `latest`.' }),
        tag: field/* field */.Z.strings({ doc: 'An older name for `tags`.' }),
        force: field/* field */.Z.bool({ default: false, doc: 'Docker has moved existing tags by itself since 1.10.' }),
        ...docker_client/* dockerPathSchema */.tC,
    },
    checks: [
        ({ tags }, { error }) => {
            for (const [index, tag] of tags.entries()) {
                if (!TAG.test(tag))
                    error(['tags', index], `"${tag}" is not a Docker tag, which has up to 128 letters, digits, "_", "." and "-".`);
            }
        },
    ],
    refusal: (_config, { builderId }) => unlessImage(builderId),
    yields: () => docker_artifact/* TAGGED */.Bc,
    async run({ repository, docker_path, ...config }, context) {
        const { artifact, host, ui, generated } = context;
        const docker = clientFor(docker_path, context, unlessImage(artifact.builderId));
        const tags = [...config.tags, ...config.tag].map((tag) => `${repository}:${tag}`);
        for (const name of tags.length > 0 ? tags : [repository]) {
            ui.message(`Tagging ${artifact.id} as ${name}`);
            await docker.output(['tag', '--', artifact.id, name]);
        }
        const facts = { builderId: docker_artifact/* TAGGED */.Bc, id: tags.at(-1) ?? repository, tags, generated };
        return { artifact: (0,docker_artifact/* imageArtifact */.UZ)(docker_path, host, facts), input: 'always-keep' };
    },
});
const dockerPush = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Pushes a named image, with all its tags, to its registry.',
    schema: {
        platform: field/* field */.Z.string({ doc: 'Pushes this platform of the image alone.' }),
        ...registry_login/* loginSchema */.X5,
        ...docker_client/* dockerPathSchema */.tC,
    },
    checks: registry_login/* loginChecks */.rS,
    refusal: (_config, input) => unlessPushable(input),
    yields: () => docker_artifact/* IMAGE */.W1,
    async run(config, context) {
        const { artifact, host, ui } = context;
        const docker = clientFor(config.docker_path, context, unlessImage(artifact.builderId));
        const tags = await (0,docker_artifact/* tagsOf */.Fg)(artifact);
        await (0,registry_login/* withRegistryLogin */.V9)(config, docker, context, async (client) => {
            for (const name of new Set([artifact.id, ...tags])) {
                ui.message(`Pushing: ${name}`);
                await client.show(['push', ...(0,docker_client/* flagsFor */.tb)('platform', config.platform), '--', name]);
            }
        });
        const pushed = digestIn(artifact.id, (await docker.inspectImage(artifact.id))?.RepoDigests ?? []);
        const generated = { ...context.generated, Digest: pushed ?? '' };
        const facts = { builderId: docker_artifact/* IMAGE */.W1, id: artifact.id, tags, generated, digest: pushed?.split('@')[1] };
        return { artifact: (0,docker_artifact/* imageArtifact */.UZ)(docker.program, host, facts), input: 'keep' };
    },
});
const dockerSave = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Writes an image to a tar file that `docker load` reads.',
    schema: { path: field/* field */.Z.string({ required: true, doc: 'The file to write.' }), ...docker_client/* dockerPathSchema */.tC },
    refusal: (_config, { builderId }) => unlessImage(builderId),
    yields: (_config, input) => input,
    async run(config, context) {
        const { artifact, ui } = context;
        const docker = clientFor(config.docker_path, context, unlessImage(artifact.builderId));
        ui.message(`Saving ${artifact.id} to ${config.path}`);
        await (0,output_file/* writeOutputFile */.B)(config.path, context, (sink) => docker.stream(['save', '--', artifact.id], sink));
        return { artifact, input: 'keep' };
    },
});
const dockerImport = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Makes an image from an exported container.',
    schema: {
        repository: field/* field */.Z.string({ required: true, doc: 'The name of the image.' }),
        tag: field/* field */.Z.string({ doc: 'Its tag.' }),
        changes: field/* field */.Z.strings({ doc: 'Dockerfile lines to apply.' }),
        platform: field/* field */.Z.string({ doc: 'The platform to record in the image.' }),
        ...docker_client/* dockerPathSchema */.tC,
    },
    refusal: (_config, { builderId }) => unlessArchive(builderId),
    yields: () => docker_artifact/* IMAGE */.W1,
    async run(config, context) {
        const { artifact, host, ui } = context;
        const docker = clientFor(config.docker_path, context, unlessArchive(artifact.builderId));
        const [file] = artifact.files;
        if (file === undefined)
            throw new failure/* Failure */.HR('There is no file to import. Set "export_path" in the source.');
        const name = config.tag === undefined ? config.repository : `${config.repository}:${config.tag}`;
        ui.message(`Importing ${file} as ${name}`);
        const options = [...(0,docker_client/* flagsFor */.tb)('change', ...config.changes), ...(0,docker_client/* flagsFor */.tb)('platform', config.platform)];
        const id = await docker.output(['import', ...options, '--', file, name]);
        ui.message(`Imported ID: ${id}`);
        const facts = { builderId: docker_artifact/* IMAGE */.W1, id: name, generated: { ...context.generated, ImageSha256: id } };
        return { artifact: (0,docker_artifact/* imageArtifact */.UZ)(docker.program, host, facts), input: 'discard' };
    },
});


/***/ }),

/***/ 90110:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V9: () => (/* binding */ withRegistryLogin),
/* harmony export */   X5: () => (/* binding */ loginSchema),
/* harmony export */   rS: () => (/* binding */ loginChecks)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70550);
/* harmony import */ var _sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22523);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16578);






const loginSchema = {
    login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({
        default: false,
        doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
    }),
    login_server: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'The registry. Docker Hub unless set.' }),
    login_username: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'The user for `login`.' }),
    login_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'The password or token for `login`.' }),
    ecr_login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
    aws_access_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
    aws_secret_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
    aws_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
    aws_profile: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
    aws_force_use_public_ecr: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
};
const loginChecks = [
    (config, { error }) => {
        if (config.ecr_login && config.login_server === undefined)
            error('ecr_login', '"ecr_login" needs "login_server".');
    },
    (config, { warn }) => {
        if (config.login || config.ecr_login || config.login_password === undefined)
            return;
        warn('login_password', 'The password is not used unless login = true is set.');
    },
];
/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
async function withRegistryLogin(config, docker, context, work) {
    if (!config.login && !config.ecr_login)
        return work(docker);
    const { username, password } = config.ecr_login
        ? await (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(4263)]).then(__webpack_require__.bind(__webpack_require__, 24263))).ecrCredentials(config, context)
        : { username: config.login_username, password: config.login_password };
    return (0,_sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_4__.withPrivateFolder)(context, async (folder) => {
        await prepareConfig(folder, context.host);
        const isolated = docker.with({ env: { DOCKER_CONFIG: folder } });
        context.ui.message('Logging in...');
        const server = config.login_server === undefined ? [] : ['--', config.login_server];
        await isolated.output(['login', ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('username', username), '--password-stdin', ...server], password ?? '');
        return work(isolated);
    });
}
/** Carries over which engine is used, and nothing about credentials. */
async function prepareConfig(folder, host) {
    const own = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, host.env.DOCKER_CONFIG || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(host.homeDir, '.docker'));
    const { currentContext, proxies } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'config.json'), 'utf8')
        .then((text) => JSON.parse(text))
        .catch(() => ({}));
    // With no entry at all, Docker would pick the system's credential store and keep the password there.
    const auths = { 'packwright.invalid': {} };
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'config.json'), JSON.stringify({ currentContext, proxies, auths }));
    for (const name of ['contexts', 'cli-plugins'])
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().symlink(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), 'junction');
}


/***/ }),

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
}


/***/ }),

/***/ 5277:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ definePostProcessor),
/* harmony export */   MA: () => (/* binding */ defineProvisioner),
/* harmony export */   r5: () => (/* binding */ defineBuilder),
/* harmony export */   v8: () => (/* binding */ defineDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _schema_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76309);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70490);
/* harmony import */ var _schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79172);




function defineBuilder(definition) {
    return defineComponent(definition, (config) => ({
        generatedNames: definition.generatedNames ?? [],
        yields: (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, context),
    }));
}
function defineProvisioner(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function definePostProcessor(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        refusal: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.refusal?.(config, input)),
        yields: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config, input)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function defineDatasource(definition) {
    return defineComponent(definition, (config) => ({
        placeholder: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(definition.output),
        read: (context) => definition.read(config, context),
    }));
}
function defineComponent({ summary, schema, checks = [], functions }, bind) {
    return {
        reference: { summary, schema },
        async configure(settings, context) {
            const errorsBefore = context.diagnostics.errorCount;
            const config = (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSettings */ .o)(schema, settings, { ...context, functions });
            await (0,_schema_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .runChecks */ .J)(checks, config, settings, context);
            return context.diagnostics.errorCount > errorsBefore ? undefined : bind(config, context);
        },
    };
}
function inputsOf({ inputs }, config) {
    return async (context) => (await inputs?.(config, context)) ?? {};
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
}


/***/ }),

/***/ 45954:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ writeOutputFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22523);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        sink.destroy();
        await closed.catch(() => undefined);
        throw error;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 39740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52086);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** For programs whose output is short and is read rather than shown. */
async function captureProgram(program, args, options) {
    const [stdout, stderr] = [new OutputTail(), new OutputTail()];
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    const { status, stdout, stderr } = await captureProgram(program, args, options);
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ startProgram),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** Short, because a cancelled CI step has under ten seconds for everything. */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
        cwd: options.cwd ?? host.cwd,
        env: { ...host.env, ...options.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // The owner may be busy elsewhere when it fails; it still sees the rejection when it looks.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    return { pid: child.pid, exited, stop, abandon };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error);
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 22523:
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




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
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


/***/ })

};
;