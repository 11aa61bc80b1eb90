"use strict";
exports.id = 9051;
exports.ids = [9051];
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


/***/ })

};
;