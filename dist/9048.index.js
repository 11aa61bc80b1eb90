"use strict";
exports.id = 9048;
exports.ids = [9048,9051];
exports.modules = {

/***/ 37322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ rubyString)
/* harmony export */ });
/** A literal in double quotes, in which Ruby interpolates nothing. */
function rubyString(text) {
    return JSON.stringify(text).replaceAll('#', '\\#');
}


/***/ }),

/***/ 69051:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BOX: () => (/* binding */ BOX),
  vagrantPostProcessor: () => (/* binding */ vagrantPostProcessor)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/plugins/store/layout.ts
var layout = __webpack_require__(36726);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var sdk_artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/output-file.ts
var output_file = __webpack_require__(45954);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/archives/member.ts
var member = __webpack_require__(63458);
// EXTERNAL MODULE: ./src/components/archives/write-archive.ts + 2 modules
var write_archive = __webpack_require__(95879);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
// EXTERNAL MODULE: ./src/components/ruby-string.ts
var ruby_string = __webpack_require__(37322);
;// CONCATENATED MODULE: ./src/components/vagrant/providers.ts








const PROVIDER_OF_BUILDER = new Map(Object.entries({
    'transcend.qemu': 'libvirt',
    'mitchellh.amazonebs': 'aws',
    'mitchellh.amazon.instance': 'aws',
    'mitchellh.virtualbox': 'virtualbox',
    'mitchellh.vmware': 'vmware',
    'mitchellh.vmware-esx': 'vmware',
    'vmware.desktop': 'vmware',
    'packer.post-processor.docker-import': 'docker',
    'packer.post-processor.docker-tag': 'docker',
    'packer.post-processor.docker-push': 'docker',
    'packer.file': 'file',
}));
function providerBlock(name, lines) {
    return [`config.vm.provider :${name} do |${name}|`, ...lines.map((line) => `  ${name}.${line}`), 'end'];
}
async function flatMembers(files, { host }, nameOf = (file) => external_node_path_default().basename(file)) {
    return (await Promise.all(files.map((file, index) => (0,member/* fileMembers */.g)(host, file, nameOf(file, index))))).flat();
}
const libvirt = async (context) => {
    const { artifact } = context;
    const [name, type, domain] = await Promise.all(['diskName', 'diskType', 'domainType'].map((key) => artifact.state(key)));
    const disks = artifact.files.filter((file) => typeof name !== 'string' || external_node_path_default().basename(file).startsWith(name));
    if (disks.length === 0)
        throw new failure/* Failure */.HR('The artifact has no disk to put in a box.');
    const members = await flatMembers(disks, context, (_file, index) => `box_${index}.img`);
    const format = typeof type === 'string' ? type : 'qcow2';
    return {
        metadata: { provider: 'libvirt', disks: members.map((member) => ({ format, path: member.name })) },
        settings: providerBlock('libvirt', [
            `driver = "${domain === 'kvm' || typeof domain !== 'string' ? 'kvm' : 'qemu'}"`,
        ]),
        members,
    };
};
const virtualbox = async (context) => {
    const files = (await Promise.all(context.artifact.files.map(async (file) => (file.endsWith('.ova') ? unpackOva(file, context) : [file])))).flat();
    const [description, second] = files.filter((file) => file.endsWith('.ovf'));
    if (description === undefined || second !== undefined)
        throw new failure/* Failure */.HR('A VirtualBox box needs exactly one .ovf or .ova file.');
    const address = /<Adapter slot="0".+?MACAddress="(\w+)"/.exec(await external_node_fs_default().promises.readFile((0,sdk_host/* hostPath */.y)(context.host, description), 'utf8'))?.[1];
    if (address === undefined)
        throw new failure/* Failure */.HR(`"${description}" names no MAC address for the first network adapter.`);
    const members = await flatMembers(files, context, (file) => (file === description ? 'box.ovf' : external_node_path_default().basename(file)));
    return { metadata: { provider: 'virtualbox' }, settings: [`config.vm.base_mac = "${address}"`], members };
};
async function unpackOva(file, context) {
    const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
    await (await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(8095)]).then(__webpack_require__.bind(__webpack_require__, 88095))).unpackTar(external_node_fs_default().createReadStream((0,sdk_host/* hostPath */.y)(context.host, file)), folder, context);
    return (await external_node_fs_default().promises.readdir(folder)).map((name) => external_node_path_default().join(folder, name));
}
function plainFiles(provider) {
    return async (context) => ({
        metadata: { provider },
        settings: [],
        members: await flatMembers(context.artifact.files, context),
    });
}
const docker = ({ artifact }) => Promise.resolve({
    metadata: { provider: 'docker' },
    settings: providerBlock('docker', [`image = ${(0,ruby_string/* rubyString */.s)(artifact.id)}`]),
    members: [],
});
const aws = ({ artifact }) => {
    const { regions } = (0,sdk_artifact/* detailsFromId */.A)(artifact.id);
    if (regions === undefined)
        throw new failure/* Failure */.HR(`An AWS box needs AMIs, and the artifact's id is "${artifact.id}".`);
    const lines = Object.entries(regions).map(([region, image]) => `region_config "${region}", ami: "${image}"`);
    return Promise.resolve({ metadata: { provider: 'aws' }, settings: providerBlock('aws', lines), members: [] });
};
const PROVIDERS = new Map(Object.entries({ libvirt, virtualbox, docker, aws, vmware: plainFiles('vmware_desktop'), file: plainFiles('file') }));

;// CONCATENATED MODULE: ./src/components/vagrant/box.ts













const BOX = 'mitchellh.post-processor.vagrant';
const PROVIDER_NAMES = [...PROVIDERS.keys()];
const ONLY_IN_PLUGIN = ['azure', 'digitalocean', 'google', 'hyperv', 'lxc', 'parallels', 'scaleway'];
const boxSchema = {
    output: field/* field */.Z.template({
        doc: 'The box, `packer_{{ .BuildName }}_{{ .Provider }}_{{ .Architecture }}.box` unless set. It also sees `{{ .ArtifactId }}`.',
    }),
    vagrantfile_template: field/* field */.Z.string({
        doc: "A file to add to the box's Vagrantfile. Its `{{ }}` calls see what `output` does.",
    }),
    vagrantfile_template_generated: field/* field */.Z.bool({ doc: 'That file is made during the build.' }),
    include: field/* field */.Z.strings({ doc: 'Further files for the box.' }),
    compression_level: field/* field */.Z.integer({ doc: 'From 0, for none, to 9.' }),
    architecture: field/* field */.Z.string({ doc: "The box's architecture. By default, this machine's." }),
};
const overrides = Object.fromEntries([...PROVIDER_NAMES, ...ONLY_IN_PLUGIN].map((name) => [name, field/* field */.Z.block(boxSchema, { doc: `For ${name}.` })]));
const schema = {
    ...boxSchema,
    provider_override: field/* field */.Z.string({
        doc: `The provider, where the artifact does not tell it: ${PROVIDER_NAMES.map((name) => `\`${name}\``).join(', ')}.`,
    }),
    override: field/* field */.Z.object(overrides, {
        doc: 'The options above for one provider: `{ libvirt = { compression_level = 1 } }`.',
    }),
};
function refusalOf({ provider_override }, builderId) {
    if (provider_override !== undefined || PROVIDER_OF_BUILDER.has(builderId))
        return undefined;
    return `The built-in post-processor makes no box of a "${builderId}" artifact. Set "provider_override", or require the official plugin.`;
}
const vagrantPostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
    summary: 'Packs the artifact as a Vagrant box. The disks are streamed into it.',
    schema,
    checks: [
        ({ provider_override: name }, { error, needsPlugin }) => {
            if (name === undefined || PROVIDERS.has(name))
                return;
            if (ONLY_IN_PLUGIN.includes(name))
                needsPlugin('provider_override', `The built-in post-processor makes no "${name}" boxes.`);
            else
                error('provider_override', `Use one of: ${PROVIDER_NAMES.join(', ')}.`);
        },
        ({ vagrantfile_template: file, vagrantfile_template_generated }, { requirePath }) => {
            if (file !== undefined && !vagrantfile_template_generated)
                requirePath('vagrantfile_template', file, 'file');
        },
        ({ compression_level = 0 }, { error }) => {
            if (compression_level < -1 || compression_level > 9)
                error('compression_level', 'Use a level from 0 to 9.');
        },
    ],
    inputs: ({ vagrantfile_template, include }) => ({
        files: [...include, ...(vagrantfile_template === undefined ? [] : [vagrantfile_template])],
    }),
    refusal: (config, { builderId }) => refusalOf(config, builderId),
    yields: () => BOX,
    async run(config, context) {
        const name = config.provider_override ?? PROVIDER_OF_BUILDER.get(context.artifact.builderId) ?? '';
        const own = Object.entries(config.override?.[name] ?? {}).filter(([, value]) => Array.isArray(value) ? value.length > 0 : value !== undefined);
        const file = await writeBox(name, { ...config, ...Object.fromEntries(own) }, context);
        const facts = { builderId: BOX, id: name, description: `'${name}' provider box: ${file}`, files: [file] };
        // These boxes only point at the image. Docker's may be in a registry by now.
        const input = name === 'aws' ? 'always-keep' : name === 'docker' ? 'keep' : 'discard';
        return { artifact: (0,sdk_artifact/* fileArtifact */.B)(context.host, facts), input };
    },
});
async function writeBox(name, config, context) {
    const { artifact, build, host, interpolator, signal, ui } = context;
    const provider = PROVIDERS.get(name);
    if (provider === undefined)
        throw new failure/* Failure */.HR(refusalOf(config, artifact.builderId) ?? '');
    const architecture = config.architecture ?? layout/* PLATFORM */.i9.replace(/.*_/, '').replace(/^386$/, 'i386');
    const data = { ArtifactId: artifact.id, BuildName: build.name, Provider: name, Architecture: architecture };
    const file = config.output?.render(data) ?? `packer_${build.name}_${name}_${architecture}.box`;
    ui.say(`Creating the Vagrant box ${file} for the ${name} provider`);
    const { metadata, settings, members } = await provider(context);
    const own = settings.length === 0
        ? ''
        : ['Vagrant.configure("2") do |config|', ...settings.map((line) => `  ${line}`), 'end', '', ''].join('\n');
    const custom = config.vagrantfile_template === undefined
        ? ''
        : interpolator
            .compile((0,text_encoding/* decodeText */.g7)(await promises_default().readFile((0,sdk_host/* hostPath */.y)(host, config.vagrantfile_template))).text)
            .render(data);
    const included = (await Promise.all(config.include.map((each) => (0,member/* fileMembers */.g)(host, each, external_node_path_default().basename(each))))).flat();
    const made = [
        (0,member/* textMember */.S)('metadata.json', `${JSON.stringify({ architecture, ...metadata })}\n`),
        (0,member/* textMember */.S)('Vagrantfile', own + custom),
    ];
    const isTaken = (member) => made.some((each) => each.name === member.name);
    for (const member of included.filter(isTaken))
        ui.message(`The box has its own ${member.name}, so the one in "include" is left out.`);
    const all = [...made, ...included.filter((member) => !isTaken(member)), ...members];
    const { compression_level: level = -1 } = config;
    const format = {
        container: 'tar',
        compression: level === 0 ? undefined : 'gzip',
        level: level > 0 ? level : undefined,
    };
    await (0,output_file/* writeOutputFile */.B)(file, context, (sink) => (0,write_archive/* writeArchive */._)(all, sink, { ...format, host, signal }));
    return file;
}


/***/ }),

/***/ 49048:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vagrantCloudPostProcessor: () => (/* binding */ vagrantCloudPostProcessor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var sdk_artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/components/vagrant/box.ts + 1 modules
var box = __webpack_require__(69051);
// EXTERNAL MODULE: ./src/sdk/http/client.ts
var client = __webpack_require__(694);
// EXTERNAL MODULE: ./src/sdk/http/retry.ts
var retry = __webpack_require__(89387);
;// CONCATENATED MODULE: ./src/components/vagrant/cloud-client.ts




/** The service checks a large box before it answers. */
const UPLOAD_MILLISECONDS = 10 * 60_000;
/** Version 2 of the Vagrant Cloud API. */
class CloudClient {
    #access;
    #context;
    constructor(access, context) {
        this.#access = access;
        this.#context = context;
    }
    /** `target` is a path under the API, or a URL that the API gave. The token goes to the API's own origin alone. */
    async call(method, target, content) {
        const { url: base, token } = this.#access;
        const url = new URL(target, base.replace(/\/*$/, '/'));
        const isOwn = url.origin === new URL(base).origin;
        const headers = {
            'content-type': 'application/json',
            ...(token !== undefined && isOwn && { authorization: `Bearer ${token}` }),
        };
        const options = { ...this.#options, method, headers, body: content && JSON.stringify(content) };
        const response = await (0,retry/* httpRequestWithRetries */.q)(url, options);
        const reply = parseReply(await (0,client/* readBody */.x8)(response));
        if (response.status < 300)
            return reply;
        const said = reply.errors === undefined
            ? ''
            : `: ${[reply.errors]
                .flat()
                .map((error) => (typeof error === 'string' ? error : JSON.stringify(error)))
                .join('; ')}`;
        throw new failure/* Failure */.HR(`${method} ${url.pathname} was answered with status ${response.status}${said}`);
    }
    async upload(file, url) {
        const { size } = await external_node_fs_default().promises.stat(file);
        let progress = this.#context.ui.progress('Uploading the box', size);
        const body = () => {
            progress.close();
            progress = this.#context.ui.progress('Uploading the box', size);
            return external_node_fs_default().createReadStream(file).on('data', (chunk) => progress.add(chunk.length));
        };
        const options = {
            ...this.#options,
            method: 'PUT',
            headers: { 'content-length': String(size) },
            body,
            timeoutMilliseconds: UPLOAD_MILLISECONDS,
        };
        const { status, body: answer } = await (0,retry/* httpRequestWithRetries */.q)(url, options).finally(() => progress.close());
        answer.destroy();
        if (status >= 300)
            throw new failure/* Failure */.HR(`The upload was answered with status ${status}.`);
    }
    get #options() {
        return { ...this.#context, tls: { rejectUnauthorized: !this.#access.skipsTlsCheck } };
    }
}
function parseReply(bytes) {
    try {
        return { ...JSON.parse(bytes.toString()) };
    }
    catch {
        return {};
    }
}

;// CONCATENATED MODULE: ./src/components/vagrant/cloud.ts










const BUILDER_ID = 'pearkes.post-processor.vagrant-cloud';
const PUBLIC_SERVICE = 'https://vagrantcloud.com/api/v2';
const LARGEST_DIRECT_UPLOAD = 5 * 1024 ** 3;
const WITHDRAW_MILLISECONDS = 30_000;
const schema = {
    box_tag: field/* field */.Z.string({ required: true, doc: 'The box, as `owner/name`. It must exist.' }),
    version: field/* field */.Z.string({ required: true, doc: 'The version, which is made if it is new.' }),
    version_description: field/* field */.Z.string({ doc: 'Its description, in Markdown.' }),
    no_release: field/* field */.Z.bool({ default: false, doc: 'Leaves the version unreleased.' }),
    architecture: field/* field */.Z.string({ doc: "The box's architecture. By default, what its metadata says." }),
    default_architecture: field/* field */.Z.string({ doc: 'The architecture that older Vagrant is given.' }),
    box_checksum: field/* field */.Z.string({ doc: 'The checksum to publish, as `type:digest`.' }),
    box_download_url: field/* field */.Z.template({
        doc: 'Where you host the box, so that nothing is uploaded. It sees `{{ .Provider }}`, `{{ .Architecture }}` and `{{ .ArtifactId }}`.',
    }),
    no_direct_upload: field/* field */.Z.bool({ default: false, doc: 'Uploads through the service, as a box over 5 GiB always is.' }),
    access_token: field/* field */.Z.string({ sensitive: true, doc: 'The token. By default, `VAGRANT_CLOUD_TOKEN`.' }),
    vagrant_cloud_url: field/* field */.Z.string({ default: PUBLIC_SERVICE, doc: 'The API.' }),
    insecure_skip_tls_verify: field/* field */.Z.bool({
        default: false,
        doc: 'Does not check the certificate of a service of your own.',
    }),
};
function refusalOf(builderId) {
    return [box.BOX, 'packer.post-processor.artifice', 'vagrant'].includes(builderId)
        ? undefined
        : 'It needs a box. Put "vagrant" before it in a "post-processors" block.';
}
const vagrantCloudPostProcessor = (0,sdk_define/* definePostProcessor */.CE)({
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
    yields: () => BUILDER_ID,
    async run(config, context) {
        const { artifact, host, ui } = context;
        const [box = ''] = artifact.files;
        const refusal = refusalOf(artifact.builderId) ??
            (box.endsWith('.box') ? undefined : "The artifact's first file must end in .box.");
        if (refusal !== undefined)
            throw new failure/* Failure */.HR(refusal);
        const isPublic = config.vagrant_cloud_url === PUBLIC_SERVICE;
        const token = config.access_token ?? (host.env.VAGRANT_CLOUD_TOKEN || host.env.ATLAS_TOKEN || undefined);
        if (token === undefined && isPublic)
            throw new failure/* Failure */.HR('Set "access_token" or VAGRANT_CLOUD_TOKEN.');
        ui.addSecret(token ?? '');
        const access = {
            url: config.vagrant_cloud_url,
            token,
            skipsTlsCheck: config.insecure_skip_tls_verify && !isPublic,
        };
        const clientUnder = (signal) => new CloudClient(access, { ...context, signal });
        const provider = await publish((0,sdk_host/* hostPath */.y)(host, box), config, clientUnder, context);
        return {
            artifact: (0,sdk_artifact/* fileArtifact */.B)(host, {
                builderId: BUILDER_ID,
                id: '',
                description: `'${provider}': ${config.box_tag}`,
                files: [],
            }),
            input: 'keep',
        };
    },
});
/** Resolves to the provider's name. A provider whose upload fails is taken back. */
async function publish(file, config, clientUnder, context) {
    const { artifact, ui, signal } = context;
    const client = clientUnder(signal);
    const metadata = await metadataOf(file);
    const [name, architecture] = [metadata.provider, config.architecture ?? metadata.architecture ?? 'unknown'];
    const [box, version] = [
        `box/${config.box_tag}`,
        `box/${config.box_tag}/version/${encodeURIComponent(config.version)}`,
    ];
    const findVersion = async () => {
        const { versions } = await client.call('GET', box);
        return (Array.isArray(versions) ? versions : []).find((each) => each.version === config.version);
    };
    const known = await findVersion();
    if (known === undefined) {
        const about = { version: config.version, description: config.version_description };
        await client.call('POST', `${box}/versions`, { version: about }).catch(async (error) => {
            // Another build may have made it in the meantime.
            if ((await findVersion()) === undefined)
                throw error;
        });
    }
    const url = config.box_download_url?.render({ ArtifactId: artifact.id, Provider: name, Architecture: architecture });
    const [checksum_type, checksum] = config.box_checksum?.split(':') ?? [];
    ui.say(`Publishing ${config.box_tag} ${config.version} for ${name} on ${architecture}`);
    await client.call('POST', `${version}/providers`, {
        provider: {
            name,
            url,
            checksum,
            checksum_type,
            architecture,
            default_architecture: architecture === config.default_architecture,
        },
    });
    const provider = `${version}/provider/${encodeURIComponent(name)}/${encodeURIComponent(architecture)}`;
    try {
        if (url === undefined)
            await uploadBox(file, provider, !config.no_direct_upload, client, context);
    }
    catch (error) {
        await clientUnder(AbortSignal.timeout(WITHDRAW_MILLISECONDS))
            .call('DELETE', provider)
            .catch((problem) => ui.error(`The provider without a box is still there: ${(0,failure/* messageOf */.bD)(problem)}`));
        throw error;
    }
    if (!config.no_release && known?.status !== 'active') {
        await client.call('PUT', `${version}/release`).catch((error) => {
            // Another build of this run may have been first.
            if (!/already been released/.test((0,failure/* messageOf */.bD)(error)))
                throw error;
        });
    }
    return name;
}
async function uploadBox(file, provider, prefersDirect, client, { ui }) {
    const isDirect = prefersDirect && external_node_fs_default().statSync(file).size <= LARGEST_DIRECT_UPLOAD;
    const { upload_path: target, callback } = await client.call('GET', `${provider}/upload${isDirect ? '/direct' : ''}`);
    if (typeof target !== 'string')
        throw new failure/* Failure */.HR('The service gave no place to upload to.');
    ui.addSecret(target);
    await client.upload(file, target);
    if (isDirect && typeof callback === 'string')
        await client.call('PUT', callback);
}
async function metadataOf(file) {
    const handle = await external_node_fs_default().promises.open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), { position: 0 });
    const source = handle.createReadStream({ start: 0 });
    const archive = buffer.toString('hex') === '1f8b' ? (0,external_node_stream_.pipeline)(source, (0,external_node_zlib_.createGunzip)(), () => undefined) : source;
    try {
        const text = await (await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(8095)]).then(__webpack_require__.bind(__webpack_require__, 88095))).readTextEntry(archive, 'metadata.json');
        const { provider, architecture } = JSON.parse(text ?? '{}');
        if (typeof provider === 'string')
            return { provider, architecture };
    }
    finally {
        source.destroy();
    }
    throw new failure/* Failure */.HR('The box has no metadata.json that names its provider.');
}


/***/ }),

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all that we parse. */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/** A carriage return alone ends a line only in text that has no other line end. There, one comment would hide all. */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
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

/***/ 36726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S$: () => (/* binding */ pluginFolder),
/* harmony export */   Ys: () => (/* binding */ EXTENSION),
/* harmony export */   fW: () => (/* binding */ binaryName),
/* harmony export */   i9: () => (/* binding */ PLATFORM),
/* harmony export */   mG: () => (/* binding */ API_VERSION),
/* harmony export */   qP: () => (/* binding */ CHECKSUM_SUFFIX),
/* harmony export */   vy: () => (/* binding */ versionInName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79635);





const ON_WINDOWS = process.platform === 'win32';
const GO_NAMES = new Map(Object.entries({ win32: 'windows', sunos: 'solaris', x64: 'amd64', ia32: '386', ppc64: 'ppc64le' }));
const API_VERSION = 'x5.0';
/** In Go's names: `linux_amd64`. */
const PLATFORM = [process.platform, process.arch].map((name) => GO_NAMES.get(name) ?? name).join('_');
const EXTENSION = ON_WINDOWS ? '.exe' : '';
const CHECKSUM_SUFFIX = '_SHA256SUM';
/** The folder that Packer uses too. It need not exist. */
function pluginFolder(host) {
    const { PACKER_PLUGIN_PATH: chosen } = host.env;
    if (chosen?.includes((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('PACKER_PLUGIN_PATH names several folders. It takes one.');
    return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, chosen || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(configFolder(host), 'plugins'));
}
function configFolder({ env, homeDir }) {
    if (ON_WINDOWS)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.PACKER_CONFIG_DIR || env.APPDATA || homeDir, 'packer.d');
    if (env.PACKER_CONFIG_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.PACKER_CONFIG_DIR, '.packer.d');
    const older = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.packer.d');
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(older) ? older : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_CONFIG_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.config'), 'packer');
}
function binaryName(source, version) {
    return `${_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .BINARY_PREFIX */ .PT}${(0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .pluginName */ .NQ)(source)}_v${version}_${API_VERSION}_${PLATFORM}${EXTENSION}`;
}
/** The version that a file's name states, if it is that of a binary which we can run. */
function versionInName(source, file) {
    const version = /_v((?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-dev)?)_/.exec(file)?.[1];
    return version !== undefined && file === binaryName(source, version) ? version : undefined;
}


/***/ }),

/***/ 694:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   aj: () => (/* binding */ httpRequest),
/* harmony export */   ls: () => (/* binding */ ConnectionFailure),
/* harmony export */   x8: () => (/* binding */ readBody)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12061);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13160);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91505);






/** No answer came, or it broke off. */
class ConnectionFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    /** A phrase such as "the connection was refused". */
    problem;
    /** Whether another attempt could go better. */
    isTransient;
    constructor(url, cause) {
        const transient = TRANSIENT_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '');
        const problem = transient ?? LASTING_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '') ?? tlsProblem(cause);
        super(`Cannot reach ${url.origin}: ${problem}.`, { cause });
        this.problem = problem;
        this.isTransient = transient !== undefined || cause instanceof Silence;
    }
}
class Silence extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
const TRANSIENT_PROBLEMS = new Map([
    ['ECONNREFUSED', 'the connection was refused'],
    ['ECONNRESET', 'the connection was closed early'],
    ['EPIPE', 'the connection was closed early'],
    ['ETIMEDOUT', 'the connection timed out'],
    ['EHOSTUNREACH', 'there is no route to the host'],
    ['ENETUNREACH', 'the network is unreachable'],
    ['EAI_AGAIN', 'the name could not be looked up'],
]);
const LASTING_PROBLEMS = new Map([
    ['ENOTFOUND', 'there is no such host'],
    ['ENOENT', 'there is no such socket'],
]);
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|content-type|user-agent|range|if-.*|cache-control)$/i;
/** Resolves for any status. Throws `Failure`, or the signal's reason. */
async function httpRequest(address, options) {
    const { redirects = 10 } = options;
    let url = parseHttpUrl(address);
    let current = options;
    for (let followed = 0;; followed++) {
        const response = await send(url, current);
        const next = redirects === 0 ? undefined : redirectTarget(response);
        if (next === undefined)
            return response;
        response.body.destroy();
        if (followed === redirects)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${url.origin} redirected more than ${redirects} times.`);
        if (next.origin !== url.origin)
            current = withoutCredentials(current);
        if (response.status < 307 && current.method !== 'HEAD')
            current = { ...current, method: 'GET', body: undefined };
        url = next;
    }
}
/** Where a response sends us, if it is a redirect. */
function redirectTarget({ status, headers: { location }, url }) {
    return REDIRECT_STATUSES.has(status) && location !== undefined ? parseHttpUrl(location, url) : undefined;
}
/** The whole body, for answers that are meant to be small. */
async function readBody({ body, url }, maxBytes = 32 * 1024 * 1024) {
    const pieces = [];
    let total = 0;
    try {
        for await (const piece of body) {
            total += piece.length;
            if (total > maxBytes)
                break;
            pieces.push(piece);
        }
    }
    catch (error) {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === undefined ? error : new ConnectionFailure(url, error);
    }
    if (total > maxBytes)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The answer from ${url.origin} is larger than ${maxBytes} bytes.`);
    return Buffer.concat(pieces);
}
function parseHttpUrl(address, base) {
    const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    if (base !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${base.origin} redirected to something that is no HTTP address.`);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${String(address).replace(/\/\/.*@/, '//')}" is not an http:// or https:// address.`);
}
function withoutCredentials(options) {
    const headers = Object.entries(options.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
    const { ca, rejectUnauthorized = true } = options.tls ?? {};
    return { ...options, headers: Object.fromEntries(headers), tls: { ca, rejectUnauthorized }, socketPath: undefined };
}
function send(url, options) {
    const { host, signal, method = 'GET', timeoutMilliseconds = 60_000 } = options;
    signal.throwIfAborted();
    // The query is left out: signed addresses keep their credentials there.
    host.debug(`${method} ${url.origin}${url.pathname}`);
    const request = openRequest(url, options);
    return new Promise((resolve, reject) => {
        let body;
        const fail = (error) => {
            // Rejected here, since a request that still waits for a proxy reports nothing when it is destroyed.
            reject(error);
            (body ?? request).destroy(error);
        };
        const onAbort = () => fail(signal.reason);
        const onSilence = () => fail(new ConnectionFailure(url, new Silence(`it was silent for ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(timeoutMilliseconds)}`)));
        const timeout = Math.min(timeoutMilliseconds, 2 ** 31 - 1);
        const timer = setTimeout(onSilence, timeout).unref();
        signal.addEventListener('abort', onAbort, { once: true });
        request.on('close', () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', onAbort);
        });
        request.on('error', (error) => reject(new ConnectionFailure(url, error)));
        request.on('response', (response) => {
            clearTimeout(timer);
            request.setTimeout(timeout, onSilence);
            // A reader that comes later still sees the error; without a listener it would end the process.
            body = response.on('error', () => undefined);
            resolve({ status: response.statusCode ?? 0, headers: response.headers, url, body });
        });
        if (typeof options.body !== 'function') {
            request.end(options.body);
            return;
        }
        const source = options.body().on('error', fail);
        request.on('close', () => source.destroy());
        source.on('data', () => timer.refresh()).pipe(request);
    });
}
function openRequest(url, { host, method, headers = {}, body, tls, proxy, socketPath }) {
    const agent = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .agentThrough */ .r_)(socketPath === undefined ? (proxy ?? (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .proxyFor */ .iJ)(url, host.env)) : undefined, url, tls);
    const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()]);
    const allHeaders = {
        'user-agent': `Packwright/${_version_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKWRIGHT_VERSION */ .k}`,
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...Object.fromEntries(given.map(([name, values]) => [name, values.length === 1 ? values[0] : values])),
    };
    try {
        return (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_1___default()) : (node_http__WEBPACK_IMPORTED_MODULE_0___default())).request(url, { method, headers: allHeaders, agent, socketPath });
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot send a request to ${url.origin}: ${tlsProblem(error)}.`, { cause: error });
    }
}
/** OpenSSL wraps its reason in codes and the names of its own source files. */
function tlsProblem(error) {
    const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
    return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
}


/***/ }),

/***/ 91505:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   YR: () => (/* binding */ parseProxy),
/* harmony export */   iJ: () => (/* binding */ proxyFor),
/* harmony export */   r_: () => (/* binding */ agentThrough)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73342);







/** An agent that reaches `url` directly, or through the proxy that the environment names for it. */
function agentFor(url, host, tls) {
    const target = new URL(url);
    return agentThrough(proxyFor(target, host.env), target, tls);
}
function agentThrough(proxy, target, tls = {}) {
    if (target.protocol !== 'https:')
        return proxy === undefined ? new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)() : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpProxyAgent(proxy);
    return proxy === undefined ? new (node_https__WEBPACK_IMPORTED_MODULE_1___default().Agent)(tls) : new TunnelAgent(proxy, tls);
}
/** Go's rules, which are Packer's: upper case wins, and the machine itself is never reached through a proxy. */
function proxyFor(url, env) {
    const spellings = (name) => [name, name.toLowerCase()].filter((spelling) => env[spelling]);
    const [variable] = spellings(url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
    if (variable === undefined)
        return undefined;
    const exceptions = (env[spellings('NO_PROXY')[0] ?? 'NO_PROXY'] ?? '').toLowerCase().split(',');
    const hostname = unbracketed(url.hostname);
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const isDirect = [...(hostname === 'localhost' ? ['*'] : ['127.0.0.0/8', '::1']), ...exceptions].some((entry) => covers(entry.trim(), hostname, port));
    return isDirect ? undefined : parseProxy(variable, env[variable] ?? '');
}
/** The value is left out of the message, since it may hold a password. */
function parseProxy(variable, value) {
    const address = value.includes('://') ? value : `http://${value}`;
    const proxy = URL.canParse(address) ? new URL(address) : undefined;
    if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:')
        return proxy;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${variable} must be the address of an HTTP or HTTPS proxy, such as http://proxy:3128.`);
}
/** An entry is `*`, an address range, or an address or domain with an optional port. */
function covers(entry, hostname, port) {
    if (entry === '*')
        return true;
    const [, name = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (name === '' || onlyPort !== port)
        return false;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(hostname) !== 0)
        return coversAddress(unbracketed(name), hostname);
    // `example.com` covers itself and what is below it; `.example.com` and `*.example.com` only what is below.
    const domain = name.replace(/^\*\./, '.');
    return domain.startsWith('.') ? hostname.endsWith(domain) : `.${hostname}`.endsWith(`.${domain}`);
}
function coversAddress(range, address) {
    const [, base = range, bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
    const familyOf = (text) => (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(text) ? 'ipv4' : 'ipv6');
    const allBits = node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(base) ? 32 : 128;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(base) === 0 || Number(bits ?? 0) > allBits)
        return false;
    const list = new (node_net__WEBPACK_IMPORTED_MODULE_2___default().BlockList)();
    list.addSubnet(base, Number(bits ?? allBits), familyOf(base));
    return list.check(address, familyOf(address));
}
function unbracketed(hostname) {
    return hostname.replace(/^\[(.*)\]$/, '$1');
}
/** The library would give TLS options to the proxy's connection, and check an IP address against the proxy's name. */
class TunnelAgent extends https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__.HttpsProxyAgent {
    #tls;
    constructor(proxy, tls) {
        super(proxy);
        this.#tls = tls;
    }
    connect(...[request, options]) {
        const name = this.#tls.servername ?? options.host ?? '';
        return super.connect(request, {
            ...options,
            ...this.#tls,
            secureEndpoint: true,
            checkServerIdentity: (_, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_3__.checkServerIdentity)(name, certificate),
        });
    }
}


/***/ }),

/***/ 89387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isTransient),
/* harmony export */   q: () => (/* binding */ httpRequestWithRetries)
/* harmony export */ });
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(694);


/** A server that asks for a longer wait is taken at its word, and its answer returned. */
const LONGEST_REQUESTED_WAIT = 60_000;
function isTransient({ status }) {
    return status === 429 || (status >= 500 && status !== 501);
}
/** `httpRequest`, repeated after a passing failure. The last answer is returned whatever its status. */
async function httpRequestWithRetries(url, options, policy = {}) {
    const { retries = 2, delayMilliseconds = (retry) => 250 * 2 ** retry, retriesAnswer = isTransient } = policy;
    for (let retry = 1; retry <= retries; retry++) {
        let wait;
        try {
            const response = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
            wait = requestedWait(response);
            if (!retriesAnswer(response) || (wait ?? 0) > LONGEST_REQUESTED_WAIT)
                return response;
            response.body.destroy();
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls && error.isTransient))
                throw error;
        }
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait ?? delayMilliseconds(retry), options.signal);
    }
    return (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
}
/** `Retry-After` is a number of seconds or a date. */
function requestedWait({ headers }) {
    const value = headers['retry-after'] ?? '';
    const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(milliseconds) ? undefined : Math.max(0, milliseconds);
}


/***/ }),

/***/ 13160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


/***/ }),

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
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
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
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