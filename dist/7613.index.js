"use strict";
exports.id = 7613;
exports.ids = [7613];
exports.modules = {

/***/ 3607:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ CLOUD_BOX)
/* harmony export */ });
/** The `builderId` of a box that was published through the Vagrant Cloud API. */
const CLOUD_BOX = 'pearkes.post-processor.vagrant-cloud';


/***/ }),

/***/ 31087:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   vagrantCloudPostProcessor: () => (/* binding */ vagrantCloudPostProcessor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82520);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17223);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70550);
/* harmony import */ var _box_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72988);
/* harmony import */ var _cloud_box_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3607);
/* harmony import */ var _cloud_client_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6211);
/* harmony import */ var _published_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41912);












const PUBLIC_SERVICE = 'https://vagrantcloud.com/api/v2';
const LARGEST_DIRECT_UPLOAD = 5 * 1024 ** 3;
const WITHDRAW_MILLISECONDS = 30_000;
const schema = {
    box_tag: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ required: true, doc: 'The box, as `owner/name`. It must exist.' }),
    version: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ required: true, doc: 'The version, which is made if it is new.' }),
    version_description: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ doc: 'Its description, in Markdown.' }),
    no_release: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.bool({ default: false, doc: 'Leaves the version unreleased.' }),
    architecture: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ doc: "The box's architecture. By default, what its metadata says." }),
    default_architecture: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ doc: 'The architecture that older Vagrant is given.' }),
    box_checksum: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ doc: 'The checksum to publish, as `type:digest`.' }),
    box_download_url: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.template({
        doc: 'Where you host the box, so that nothing is uploaded. It sees `{{ .Provider }}`, `{{ .Architecture }}` and `{{ .ArtifactId }}`.',
    }),
    no_direct_upload: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.bool({ default: false, doc: 'Uploads through the service, as a box over 5 GiB always is.' }),
    access_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ sensitive: true, doc: 'The token. By default, `VAGRANT_CLOUD_TOKEN`.' }),
    vagrant_cloud_url: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.string({ default: PUBLIC_SERVICE, doc: 'The API.' }),
    insecure_skip_tls_verify: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.bool({
        default: false,
        doc: 'Does not check the certificate of a service of your own.',
    }),
};
function refusalOf(builderId) {
    return [_box_js__WEBPACK_IMPORTED_MODULE_8__.BOX, 'packer.post-processor.artifice', 'vagrant'].includes(builderId)
        ? undefined
        : 'It needs a box. Put "vagrant" before it in a "post-processors" block.';
}
const vagrantCloudPostProcessor = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_5__/* .definePostProcessor */ .CE)({
    summary: 'Publishes a box through the Vagrant Cloud API. For the HCP Vagrant Box Registry, the official plugin has a separate ' +
        'post-processor, `vagrant-registry`, which is not built in.',
    schema,
    checks: [
        ({ box_tag }, { error }) => {
            if (!/^[^/]+\/[^/]+$/.test(box_tag))
                error('box_tag', 'Write it as "owner/name".');
        },
        ({ box_checksum }, { error }) => {
            if (!/^\w+:.+$/.test(box_checksum ?? 'a:b'))
                error('box_checksum', 'Write it as "type:digest".');
        },
    ],
    refusal: (_config, { builderId }) => refusalOf(builderId),
    yields: () => _cloud_box_js__WEBPACK_IMPORTED_MODULE_11__/* .CLOUD_BOX */ .k,
    checkPublished: _published_js__WEBPACK_IMPORTED_MODULE_10__.checkBox,
    async run(config, context) {
        const { artifact, host, ui } = context;
        const [box = ''] = artifact.files;
        const refusal = refusalOf(artifact.builderId) ??
            (box.endsWith('.box') ? undefined : "The artifact's first file must end in .box.");
        if (refusal !== undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(refusal);
        const isPublic = config.vagrant_cloud_url === PUBLIC_SERVICE;
        const token = config.access_token ?? (host.env.VAGRANT_CLOUD_TOKEN || host.env.ATLAS_TOKEN || undefined);
        if (token === undefined && isPublic)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('Set "access_token" or VAGRANT_CLOUD_TOKEN.');
        ui.addSecret(token ?? '');
        const access = {
            url: config.vagrant_cloud_url,
            token,
            skipsTlsCheck: config.insecure_skip_tls_verify && !isPublic,
        };
        const clientUnder = (signal) => new _cloud_client_js__WEBPACK_IMPORTED_MODULE_9__/* .CloudClient */ .Ll(access, { ...context, signal });
        const provider = await publish((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_6__/* .hostPath */ .y)(host, box), config, clientUnder, context);
        const description = `'${provider}': ${config.box_tag}`;
        const result = (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .fileArtifact */ .B)(host, { builderId: _cloud_box_js__WEBPACK_IMPORTED_MODULE_11__/* .CLOUD_BOX */ .k, id: '', description, files: [] });
        return { artifact: (0,_published_js__WEBPACK_IMPORTED_MODULE_10__.namedAsPublished)(result, config, provider), input: 'keep' };
    },
});
/**
 * Resolves to the provider's name. If the upload or the release fails, the provider is deleted again, because the service
 * would refuse the next run's provider as a duplicate.
 */
async function publish(file, config, clientUnder, context) {
    const { artifact, ui, signal } = context;
    const client = clientUnder(signal);
    const metadata = await metadataOf(file);
    const name = metadata.provider;
    const architecture = config.architecture ?? metadata.architecture ?? 'unknown';
    const box = `box/${config.box_tag}`;
    const version = `${box}/version/${encodeURIComponent(config.version)}`;
    const findVersion = async () => {
        const { versions } = await client.call('GET', box);
        return (Array.isArray(versions) ? versions : []).find((each) => each.version === config.version);
    };
    const known = await findVersion();
    if (known === undefined) {
        const about = { version: config.version, description: config.version_description };
        await client.call('POST', `${box}/versions`, { version: about }).catch(async (error) => {
            // Another build may have created the version in the meantime.
            if ((await findVersion()) === undefined)
                throw error;
        });
    }
    const url = config.box_download_url?.render({ ArtifactId: artifact.id, Provider: name, Architecture: architecture });
    const [checksum_type, checksum] = config.box_checksum?.split(/:(.*)/s) ?? [];
    ui.say(`Publishing ${config.box_tag} ${config.version} for ${name} on ${architecture}`);
    const provider = `${version}/provider/${encodeURIComponent(name)}/${encodeURIComponent(architecture)}`;
    const isDefault = architecture === config.default_architecture || undefined;
    const details = { name, url, checksum, checksum_type, architecture, default_architecture: isDefault };
    const existedBefore = known?.providers?.some((each) => each.name === name && each.architecture === architecture);
    await client.call('POST', `${version}/providers`, { provider: details }).catch(async (error) => {
        // A server error may come after the provider was created, and the retry is then refused as a duplicate. The provider
        // is ours if it exists now and did not before.
        if (!(error instanceof _cloud_client_js__WEBPACK_IMPORTED_MODULE_9__/* .UncertainFailure */ .mL) || existedBefore)
            throw error;
        const isCreated = await client.call('GET', provider).then(Boolean, () => false);
        if (!isCreated)
            throw error;
    });
    try {
        if (url === undefined)
            await uploadBox(file, provider, !config.no_direct_upload, client, context);
        if (!config.no_release && known?.status !== 'active')
            await release(version, client);
    }
    catch (error) {
        await clientUnder(AbortSignal.timeout(WITHDRAW_MILLISECONDS))
            .call('DELETE', provider)
            .catch((problem) => ui.error(`The provider is still there: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(problem)}`));
        throw error;
    }
    return name;
}
async function release(version, client) {
    await client.call('PUT', `${version}/release`).catch((error) => {
        // Another build of this run may have released the version already.
        if (!/already been released/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)))
            throw error;
    });
}
async function uploadBox(file, provider, prefersDirect, client, { ui }) {
    const isDirect = prefersDirect && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).size <= LARGEST_DIRECT_UPLOAD;
    const { upload_path: target, callback } = await client.call('GET', `${provider}/upload${isDirect ? '/direct' : ''}`);
    if (typeof target !== 'string')
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The service gave no place to upload to.');
    ui.addSecret(target);
    await client.upload(file, target, { isDirect });
    if (isDirect && typeof callback === 'string')
        await client.call('PUT', callback);
}
async function metadataOf(file) {
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), { position: 0 });
    const source = handle.createReadStream({ start: 0 });
    const archive = buffer.toString('hex') === '1f8b' ? (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)(source, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)(), () => undefined) : source;
    try {
        const { readTextEntry } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(4062)]).then(__webpack_require__.bind(__webpack_require__, 24062));
        const text = await readTextEntry(archive, 'metadata.json');
        const { provider, architecture } = JSON.parse(text ?? '{}');
        if (typeof provider === 'string')
            return { provider, architecture };
    }
    finally {
        source.destroy();
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The box has no metadata.json that names its provider.');
}


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** More would only lengthen the message. */
const MOST_FURTHER_PLACES = 10;
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        // A name that is misspelt where it is declared is missing wherever it is used, and that is still one mistake.
        const place = diagnostic.code === 'invalid-attribute' && subject !== undefined ? 'anywhere' : placeKey(subject);
        const identity = JSON.stringify([severity, summary, detail, place]);
        const earlier = this.#byIdentity.get(identity);
        this.#byIdentity.set(identity, earlier === undefined ? diagnostic : withPlacesOf(diagnostic, earlier));
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(code, summary, detail, subject) {
        this.add({ severity: 'error', code, summary, detail, subject });
    }
    warning(code, summary, detail, subject) {
        this.add({ severity: 'warning', code, summary, detail, subject });
    }
    notice(code, summary, detail, subject) {
        this.add({ severity: 'notice', code, summary, detail, subject });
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
function placeKey(range) {
    return JSON.stringify([range?.file.name, range?.start, range?.end]);
}
function withPlacesOf(repeat, first) {
    const places = [...(first.alsoAt ?? []), repeat.subject ?? [], ...(repeat.alsoAt ?? [])].flat();
    const others = new Map(places.map((place) => [placeKey(place), place]));
    others.delete(placeKey(first.subject));
    return others.size === 0 ? first : { ...first, alsoAt: [...others.values()].slice(0, MOST_FURTHER_PLACES) };
}


/***/ }),

/***/ 19107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ implementsOption),
/* harmony export */   Sn: () => (/* binding */ sensitiveOptionsOf),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   e$: () => (/* binding */ sameInputsAs)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70490);
// What Packwright knows about the components of HashiCorp's plugins, beyond what the plugin protocol tells it.


/** Empty for a built-in, whose schema tells, and for a plugin that we know nothing about. */
async function sensitiveOptionsOf(configured) {
    const hosted = configured ?? {};
    return (await hosted.sensitiveOptions?.()) ?? new Set();
}
/** Whether the built-in with that schema implements the option. */
function implementsOption(schema, name) {
    const shape = schema?.[name]?.shape;
    return shape !== undefined && shape.kind !== 'refused';
}
/** Discards a built-in's errors about a block, since the plugin that runs the block has accepted it. */
class IgnoredDiagnostics extends _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r {
    add() {
        // Nothing is kept.
    }
}
function lenient(context) {
    return { ...context, diagnostics: new IgnoredDiagnostics(), addSecret: () => undefined };
}
function withoutRefusedOptions(schema, { range, entries }) {
    return { range, entries: new Map([...entries].filter(([name]) => schema?.[name]?.shape.kind !== 'refused')) };
}
/** Reads the options of a plugin's block that a built-in's schema has too. */
function readOptions(schema, { settings, context }) {
    return (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, withoutRefusedOptions(schema, settings), lenient(context));
}
/** The plugin's component has the inputs that the built-in would have for the same block. */
function sameInputsAs(builtIn) {
    const schema = builtIn.schema;
    return {
        schema,
        async inputs({ settings, context }, run) {
            const configured = await builtIn.configure(withoutRefusedOptions(schema, settings), lenient(context));
            return (await configured?.inputs(run)) ?? {};
        },
    };
}


/***/ })

};
;