"use strict";
exports.id = 7488;
exports.ids = [7488];
exports.modules = {

/***/ 47488:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkRecording: () => (/* binding */ checkRecording),
  examineBuilds: () => (/* binding */ examineBuilds)
});

// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/components/registry.ts + 7 modules
var registry = __webpack_require__(27844);
;// CONCATENATED MODULE: ./src/components/published.ts

const CHECKS = new Map([
    [
        (0,registry/* officialSource */.vx)('docker'),
        async (type, block) => (await Promise.all(/* import() */[__webpack_require__.e(4009), __webpack_require__.e(3495)]).then(__webpack_require__.bind(__webpack_require__, 93495))).checksOfDockerPlugin(type, block),
    ],
    [
        (0,registry/* officialSource */.vx)('amazon'),
        async (_type, block) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(4026), __webpack_require__.e(576)]).then(__webpack_require__.bind(__webpack_require__, 48195))).checksOfAmazonPlugin(block),
    ],
]);
/** Whether we can check the artifacts of the plugin from `source`. */
function hasChecks(source) {
    return CHECKS.has(source);
}
/** The built-ins' checks of earlier artifacts, for a block that an official plugin runs. Other plugins have none. */
async function checksOfOfficialPlugin(source, type, block) {
    return (await CHECKS.get(source)?.(type, block)) ?? {};
}

// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts
var session_redactor = __webpack_require__(29597);
// EXTERNAL MODULE: ./src/engine/records/build-record.ts
var build_record = __webpack_require__(99961);
// EXTERNAL MODULE: ./src/sdk/official-plugin.ts
var official_plugin = __webpack_require__(19107);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/engine/cleanup/cleanup-stack.ts
var cleanup_stack = __webpack_require__(74648);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/pinned-builds.ts + 1 modules
var pinned_builds = __webpack_require__(61106);
;// CONCATENATED MODULE: ./src/engine/records/configured-steps.ts






/** Configures each step as planning did, so a block that was handed to a plugin goes to that plugin again. */
async function configureSteps({ real, steps }, workspace, diagnostics) {
    const values = { known: false, names: real.builder.generatedNames };
    const configuredSteps = [];
    for (const step of steps) {
        const block = await workspace.configure(step.kind, step.use, { build: real.info, values, diagnostics });
        const { settings, schema = {} } = block;
        const component = block.configured ?? (step.kind === 'builder' ? real.builder : undefined);
        const ownLoginOptions = Object.keys(schema).filter((name) => schema[name]?.sensitive);
        const loginOptions = new Set([...ownLoginOptions, ...(await (0,official_plugin/* sensitiveOptionsOf */.Sn)(component))]);
        const { interpolator } = await step.use.evaluate(values, diagnostics);
        const request = { build: real.info, values: (0,pinned_builds/* placeholderValues */.m_)(real), diagnostics: new diagnostic/* Diagnostics */.r() };
        const usesBuildValues = step.kind === 'provisioner' && !(0,schema_settings/* isKnown */.qE)(settings);
        const filledIn = usesBuildValues ? await workspace.configure('provisioner', step.use, request) : undefined;
        const withPlaceholders = filledIn?.configured;
        configuredSteps.push({ ...step, settings, interpolator, component, withPlaceholders, loginOptions });
    }
    return configuredSteps;
}
/** All that the step's component reads. Undefined if the step could not be configured. */
async function inputsOf({ component, withPlaceholders }, context) {
    const inputs = await component?.inputs(context);
    const more = await withPlaceholders?.inputs(context);
    if (inputs === undefined || more === undefined)
        return inputs;
    const files = new Set([...(inputs.files ?? []), ...(more.files ?? [])]);
    // A blind spot found here may name a placeholder, so it is added only where there is none yet.
    return { ...inputs, files: [...files], blindSpots: inputs.blindSpots?.length ? inputs.blindSpots : more.blindSpots };
}
/** Runs `ask` with a clean-up stack of its own, for such things as a temporary log-in. */
async function withRunContext({ session, journal, build }, ask) {
    const { host, signal } = session;
    const ui = new session_ui/* SessionUi */.N(session, { build: build.fullName });
    const neverAborted = new AbortController().signal;
    const cleanups = new cleanup_stack/* CleanupStack */.z(journal, session.redacted(build.fullName), { host, ui, signal: neverAborted });
    try {
        return await ask({ host, ui, signal, build, cleanups });
    }
    finally {
        await cleanups.unwind('succeeded');
    }
}

;// CONCATENATED MODULE: ./src/engine/records/artifact-checker.ts









/** Asks a build's components about the artifacts of its record. Each method gives the reasons to build again. */
class ArtifactChecker {
    #steps;
    #place;
    constructor(steps, place) {
        this.#steps = steps.filter(({ kind }) => kind !== 'provisioner');
        this.#place = place;
    }
    async publishedProblems({ kept, artifact }) {
        if (kept === undefined && this.#mayPublishUnrecorded(artifact)) {
            return ['cannot tell whether what it published still holds: its record, from an older release, does not list it'];
        }
        // A name that was tagged and then pushed is one image, and the artifact with the digest tells the most about it.
        const all = kept ?? (artifact === undefined ? [] : [artifact]);
        const distinct = all.filter(({ id, digest }) => digest ?? !all.some((other) => other.id === id && other.digest));
        const problems = [];
        // A post-processor such as `manifest` hands its input on, so an artifact can be listed twice.
        const unique = new Map(distinct.map((each) => [JSON.stringify(each), each]));
        for (const each of unique.values())
            problems.push(...(await this.#ask('checkPublished', each)));
        return problems;
    }
    /** Looks at the final artifact, which is the one that another image is built on. */
    async localProblems({ kept, artifact, builtAt }) {
        const final = kept?.at(-1) ?? artifact;
        if (final === undefined)
            return [];
        const gone = final.files.filter((file) => !external_node_fs_default().existsSync((0,sdk_host/* hostPath */.y)(this.#place.session.host, file)));
        if (gone.length > 0)
            return gone.map((file) => `its result ${file} is gone`);
        // A run that failed, or that did not ask to skip, can overwrite a file and leave no record of that.
        const changed = final.files.filter((file) => isFileWrittenAfter((0,sdk_host/* hostPath */.y)(this.#place.session.host, file), builtAt));
        if (changed.length > 0)
            return changed.map((file) => `its result ${file} was changed after it was built`);
        return (0,build_record/* isPublished */.HF)(final) ? [] : this.#ask('checkLocal', final);
    }
    /** Whether a plugin made something that is no file, and that nobody can be asked about. It may live in a cloud. */
    mayHavePublishedUnseen({ kept = [] }) {
        const hasUnknownPlugin = this.#steps.some(({ inputs }) => inputs.plugin !== undefined && !hasChecks(sourceOf(inputs)));
        return hasUnknownPlugin && kept.some(({ files }) => files.length === 0);
    }
    /** A record of version 1 has the final artifact alone. */
    #mayPublishUnrecorded(final) {
        const publishers = this.#steps.filter(({ use }) => use.type === 'docker-push' || use.type === 'amazon-ebs');
        return publishers.length > (final !== undefined && (0,build_record/* isPublished */.HF)(final) ? 1 : 0);
    }
    /** Several blocks may know the artifact, each with a log-in of its own, so the first that can answer decides. */
    async #ask(question, recorded) {
        const artifact = this.#withRepositoriesUnmasked(recorded);
        const failures = [];
        for (const step of this.#steps) {
            try {
                const verdict = await this.#askStep(step, question, artifact);
                if (verdict !== undefined)
                    return verdict.holds ? [] : [verdict.reason];
            }
            catch (error) {
                this.#place.session.signal.throwIfAborted();
                failures.push(`cannot tell whether ${recorded.id} is still there: ${(0,failure/* messageOf */.bD)(error).replace(/\.$/, '')}`);
            }
        }
        return failures.slice(0, 1);
    }
    #askStep(step, question, artifact) {
        const { use, settings, interpolator, inputs, component } = step;
        return withRunContext(this.#place, async (run) => {
            if (inputs.plugin === undefined)
                return component?.[question]?.(artifact, run);
            const addSecret = () => undefined;
            const context = { ...run, phase: 'plan', interpolator, diagnostics: new diagnostic/* Diagnostics */.r(), addSecret };
            const checks = await checksOfOfficialPlugin(sourceOf(inputs), use.type, { settings, context });
            return checks[question]?.(artifact, run);
        });
    }
    /** A registry's user or account is often a secret, and so is masked in the record. The template still has it. */
    #withRepositoriesUnmasked(artifact) {
        const { redactor } = this.#place.session;
        const repositories = this.#steps.flatMap(({ settings, interpolator }) => {
            const setting = settings.entries.get('repository');
            if (setting?.kind !== 'value' || setting.value.kind !== 'string')
                return [];
            return interpolator.render(setting.value.value) ?? [];
        });
        const unmasked = (name) => {
            const repository = repositories.find((each) => `${name}:`.startsWith(`${redactor.redact(each)}:`));
            return repository === undefined ? name : repository + name.slice(redactor.redact(repository).length);
        };
        // A password such as "packer" masks a part of the kind, which is then as good as unknown.
        const builderId = artifact.builderId?.includes(session_redactor/* MASK */.v) ? undefined : artifact.builderId;
        return { ...artifact, builderId, id: unmasked(artifact.id), tags: artifact.tags?.map(unmasked) };
    }
}
function isFileWrittenAfter(file, time) {
    const stats = (0,stat_if_present/* statIfPresent */.N)(file);
    return stats !== undefined && stats.isFile() && Math.floor(stats.mtimeMs) > time;
}
function sourceOf({ plugin = '' }) {
    return plugin.replace(/ .*/, '');
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/go/glob/file-tree.ts
var file_tree = __webpack_require__(99020);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/git-folder.ts


/** These differ between two clones of one commit. The commit's id stands for them. */
const DIFFERS_BY_CLONE = /^(?:objects|refs|packed-refs|logs|index|sharedindex\..*|shallow|modules|worktrees|lfs|gc\..*|config|config\.worktree|[A-Z_]+_(?:HEAD|EDITMSG|MERGE))$/;
/** Whether this entry of a `.git` folder counts as an ordinary file or folder does. */
function countsInGitFolder(name) {
    return !DIFFERS_BY_CLONE.test(name);
}
/** The commit that is checked out, and the settings without the short-lived tokens that CI systems put there. */
function gitState(folder) {
    const read = (name) => {
        const file = external_node_path_default().join(folder, name);
        return external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.isFile() ? external_node_fs_default().readFileSync(file, 'utf8') : '';
    };
    const head = read('HEAD').trim();
    const branch = /^ref: (refs\/\S+)$/.exec(head)?.[1];
    const packed = (name) => read('packed-refs')
        .split('\n')
        .find((line) => line.endsWith(` ${name}`))
        ?.split(' ')[0];
    const commit = branch === undefined ? head : read(branch).trim() || packed(branch);
    const settings = read('config')
        .split('\n')
        .filter((line) => !/^\s*(?:extraheader\s*=|\[include|path\s*=)/i.test(line))
        .map((line) => line.replace(/(?<=:\/\/)[^/@\s]*@/, ''));
    return [commit, ...settings].join('\n');
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/file-digest.ts






/** A file up to this size is read whole, and searched for secrets. A larger one is streamed. */
const LARGEST_SEARCHED_BYTES = 4 * 1024 * 1024;
const PERMISSION_BITS = 0o7777;
const USER_CALL = /\buser\s+\\?["`]([^"`\\]+)/g;
/** Digests what is at a path, and all that is under it. A link counts both as a link and as what it leads to. */
async function digestPath(file, context) {
    const digested = [];
    async function visit(entry, suffix) {
        context.signal.throwIfAborted();
        const material = context.newMaterial();
        const kind = kindOf(entry);
        digested.push({ suffix, material, kind });
        material.add(suffix);
        if (typeof entry.exactName !== 'string')
            material.addExact(entry.exactName.toString('hex'));
        material.addExact(kind === 'absent' ? kind : `${kind} ${entry.stats().mode & PERMISSION_BITS}`);
        if (isLink(entry))
            material.add(`link to ${external_node_fs_default().readlinkSync(entry.path)}`);
        if (kind === 'file')
            await addContent(material, entry, context);
        if (kind !== 'folder')
            return;
        const isGit = entry.name === '.git';
        if (isGit)
            material.add(gitState(entry.path.toString()));
        for (const child of entry.children()) {
            if (!isGit || countsInGitFolder(child.name))
                await visit(child, `${suffix}/${child.name}`);
        }
    }
    await visit(new file_tree/* TreeEntry */.$(file), '');
    return digested;
}
async function addContent(material, entry, context) {
    const { signal, redactor, userVariables } = context;
    const hash = (0,external_node_crypto_.createHash)('sha256');
    if (entry.stats().size > LARGEST_SEARCHED_BYTES) {
        for await (const chunk of external_node_fs_default().createReadStream(entry.path, { signal }))
            hash.update(chunk);
        material.addExact(hash.digest('hex'));
        return;
    }
    const bytes = await external_node_fs_default().promises.readFile(entry.path);
    const text = redactor.hasSecrets || userVariables !== undefined ? bytes.toString((0,external_node_buffer_.isUtf8)(bytes) ? 'utf8' : 'latin1') : '';
    const digest = hash.update(bytes).digest('hex');
    if (redactor.holdsSecret(text)) {
        material.addExact((0,external_node_crypto_.createHash)('sha256').update(redactor.redact(text)).digest('hex'));
        material.addSecret(digest);
    }
    else {
        material.addExact(digest);
    }
    if (userVariables === undefined || !text.includes('{{'))
        return;
    for (const [, name = ''] of text.matchAll(USER_CALL))
        material.add(userVariables.get(name) ?? '');
}
function kindOf(entry) {
    try {
        return entry.kind();
    }
    catch (error) {
        if (isAbsence(error))
            return 'absent';
        throw error;
    }
}
function isLink(entry) {
    try {
        return external_node_fs_default().lstatSync(entry.path).isSymbolicLink();
    }
    catch (error) {
        if (isAbsence(error))
            return false;
        throw error;
    }
}
/** A link that leads nowhere, or only back to itself, counts as a link to nothing. */
function isAbsence(error) {
    return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes((0,failure/* codeOf */.$N)(error) ?? '');
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/material.ts




/**
 * Secrets reach the digest through this many bytes only. A changed secret is then missed once in 65,536 times, and a
 * guess at a secret cannot be confirmed, since every 65,536th wrong guess fits as well.
 */
const SECRET_BYTES = 2;
/** Gathers what a build, or a part of one, is made from. It keeps secrets apart from the rest. */
class Material {
    #redactor;
    #portable;
    #open;
    #secret = [];
    #isKnown = true;
    constructor(redactor, { heading, portable = (text) => text }) {
        this.#redactor = redactor;
        this.#portable = portable;
        this.#open = (0,external_node_crypto_.createHash)('sha256').update(heading);
    }
    /** False once a value has gone in that is not known. */
    get isKnown() {
        return this.#isKnown;
    }
    get holdsSecret() {
        return this.#secret.length > 0;
    }
    add(text, sensitive = false) {
        const redacted = this.#redactor.redact(text);
        const open = sensitive && redacted === text ? session_redactor/* MASK */.v : redacted;
        const portable = this.#portable(open);
        this.#open.update(`${portable.length}:${portable}`);
        if (open !== text)
            this.#secret.push(this.#portable(text));
    }
    /** For text that we made ourselves, such as a digest. It is not redacted, since a secret could occur in it by chance. */
    addExact(text) {
        this.#open.update(`${text.length}:${text}`);
    }
    addSecret(text) {
        this.#secret.push(text);
    }
    addMaterial(other) {
        this.addExact(other.openDigest());
        for (const secret of other.#secret)
            this.addSecret(secret);
    }
    addSettings(settings, interpolator, leftOut = new Set()) {
        for (const [name, setting] of sortedEntries(settings)) {
            if (leftOut.has(name))
                continue;
            this.add(name);
            this.addSetting(setting, interpolator);
        }
        this.add('end');
    }
    addSetting(setting, interpolator) {
        if (setting.kind === 'value')
            this.#addValue(setting.value, false, interpolator);
        else
            for (const block of setting.blocks)
                this.addSettings(block, interpolator);
    }
    /** Covers everything but the secrets, so it is the same whatever they are. */
    openDigest() {
        return this.#open.copy().digest('hex');
    }
    digest() {
        const open = this.#open.copy().digest();
        const secret = this.holdsSecret ? (0,external_node_crypto_.scryptSync)(JSON.stringify(this.#secret), open, SECRET_BYTES) : '';
        return (0,external_node_crypto_.createHash)('sha256').update(open).update(secret).digest('hex');
    }
    #addValue(value, insideSensitive, interpolator) {
        const sensitive = insideSensitive || value.sensitive === true;
        this.add(value.kind);
        if (value.kind === 'unknown')
            this.#isKnown = false;
        if (value.kind === 'string')
            this.#addText(value.value, sensitive, interpolator);
        if (value.kind === 'number' || value.kind === 'bool')
            this.add(value.value.toString(), sensitive);
        if (value.kind === 'sequence') {
            this.add(String(value.items.length));
            for (const item of value.items)
                this.#addValue(item, sensitive, interpolator);
        }
        if (value.kind === 'mapping') {
            this.add(String(value.entries.size));
            for (const [key, entry] of value.entries) {
                this.#addText(key, false, interpolator);
                this.#addValue(entry, sensitive, interpolator);
            }
        }
    }
    /** Adds text both as written and as rendered, since rendering fails when `{{ }}` needs data that only the component has. */
    #addText(text, sensitive, interpolator) {
        this.add(text, sensitive);
        if (!text.includes('{{'))
            return;
        try {
            this.add(interpolator.render(text) ?? '', sensitive);
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            for (const [name, variable] of interpolator.userVariables ?? [])
                if (text.includes(name))
                    this.add(variable);
        }
    }
}
function sortedEntries({ entries }) {
    return [...entries].sort(([a], [b]) => (0,value/* compareStrings */.Kt)(a, b));
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/parts.ts

/** Changing what goes into a fingerprint means a new version. */
const HEADING = 'packwright fingerprint 2';
/**
 * A part's digest only serves to name what changed, and never decides a skip. It leaves out the secrets that we know.
 * It is also cut to this many hexadecimal digits, in case a file holds one that we do not know.
 */
const PART_DIGITS = 4;
/** A path with more entries than this is one part, so that records stay small. */
const MOST_PARTS_OF_A_PATH = 1000;
/** Collects the parts of one build, and the digest over them all. */
class PartList {
    parts = [];
    whole;
    #redactor;
    #portable;
    constructor(redactor, portable) {
        this.#redactor = redactor;
        this.#portable = portable;
        this.whole = this.newMaterial();
    }
    newMaterial = (portable = this.#portable) => new Material(this.#redactor, { heading: HEADING, portable });
    add(name, material) {
        this.whole.addExact(name.kind);
        this.whole.addMaterial(material);
        const fingerprint = material.openDigest().slice(0, PART_DIGITS);
        this.parts.push({ ...name, fingerprint, isKnown: material.isKnown });
    }
    addText(name, text) {
        const material = this.newMaterial();
        material.add(text);
        this.add(name, material);
    }
    /** `shown` names the path in reasons. */
    addFiles(block, shown, entries) {
        if (entries.length <= MOST_PARTS_OF_A_PATH) {
            for (const { suffix, material } of entries) {
                this.add({ kind: 'file', block, name: `${shown}${suffix}`.replace(/^\.\//, '') }, material);
            }
            return;
        }
        const all = this.newMaterial();
        for (const { material } of entries)
            all.addMaterial(material);
        this.add({ kind: 'file', block, name: shown }, all);
    }
}

// EXTERNAL MODULE: ./src/system/fs/checkout.ts
var fs_checkout = __webpack_require__(44757);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/portable-paths.ts




/** A folder nearer to the root than this, such as `/var/tmp`, is as likely to mean a place on the guest. */
const FEWEST_LEVELS = 3;
/** Replaces the place of the checkout by a fixed word, so that the same files give the same fingerprint anywhere. */
class PortablePaths {
    #host;
    #folderAsWritten;
    /** The word for each spelling of a folder. */
    #words = new Map();
    #pattern;
    constructor(host, templatePath) {
        this.#host = host;
        const isFolder = (0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, templatePath))?.isDirectory() === true;
        this.#folderAsWritten = isFolder ? templatePath : external_node_path_default().dirname(templatePath);
        for (const [word, folder] of foldersThatMove(host.cwd, (0,sdk_host/* hostPath */.y)(host, this.#folderAsWritten))) {
            if (folder === external_node_path_default().dirname(folder))
                continue;
            for (const spelling of [folder, withSlashes(folder)]) {
                if (!this.#words.has(spelling))
                    this.#words.set(spelling, word);
            }
        }
        const longestFirst = [...this.#words.keys()].sort((a, b) => b.length - a.length);
        const choices = longestFirst.map((folder) => folder.replace(/[^\w/]/g, '\\$&')).join('|');
        this.#pattern = choices === '' ? undefined : new RegExp(`(?<![\\w.])(?:${choices})(?![\\w.-])`, 'g');
    }
    /** For any text, since an absolute path can be part of a command. */
    inText = (text) => this.#pattern === undefined ? text : text.replace(this.#pattern, (folder) => this.#words.get(folder) ?? folder);
    ofFile(file) {
        return withSlashes(this.inText((0,sdk_host/* hostPath */.y)(this.#host, file)));
    }
    /** For text that is known to name a file. `path.root` is often relative, and other text could start the same way. */
    ofWrittenFile(file) {
        const folder = withSlashes(this.#folderAsWritten);
        return file.startsWith(`${folder}/`) ? this.ofFile(folder) + file.slice(folder.length) : this.inText(file);
    }
    /** As reasons show it: from the working folder, unless the file lies outside the checkout. */
    shown(file) {
        const absolute = (0,sdk_host/* hostPath */.y)(this.#host, file);
        return withSlashes(this.inText(absolute) === absolute ? absolute : external_node_path_default().relative(this.#host.cwd, absolute) || '.');
    }
}
function withSlashes(file) {
    return file.replaceAll((external_node_path_default()).sep, '/');
}
function foldersThatMove(cwd, templateFolder) {
    const checkout = (0,fs_checkout/* checkoutOf */.o)(templateFolder);
    const folders = Object.entries(checkout === undefined ? { '<template>': templateFolder, '<cwd>': cwd } : { '<checkout>': checkout, '<cwd>': cwd });
    if (checkout !== undefined)
        return folders;
    // Without Git the checkout's top is not known, so the parents stand in for it, as in `abspath("../shared")`.
    const parents = folders.map(([word, folder]) => [`${word}/..`, external_node_path_default().dirname(folder)]);
    return [...folders, ...parents.filter(([, folder]) => folder.split((external_node_path_default()).sep).length > FEWEST_LEVELS)];
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/released-fingerprint.ts





/** These only run their files, so a file's bytes are all that counts, and version 1 covered those. */
const RUNS_SCRIPTS = new Set(['shell', 'shell-local', 'powershell', 'windows-shell']);
/** Version 1 saw every input of these too, as long as they read no file. */
const WAS_SEEN_WHOLE = /^(?:null|file|docker(?:-\w+)?|amazon-ebs|qemu|breakpoint|windows-restart|manifest|checksum|compress)$/;
/**
 * The fingerprint that version 1 of the format gave this build, by which the cache still holds its record. It is
 * undefined if version 1 could have missed a change: it did not see modes, links, much of Ansible or a plugin's files.
 */
async function releasedFingerprint(name, steps, { redactor, host }) {
    if (!steps.every(wasCovered))
        return undefined;
    const material = new Material(redactor, { heading: 'packwright fingerprint 1' });
    material.add(name);
    for (const { kind, use, handling, startsChain, pinned, loginOptions, inputs } of steps) {
        if (startsChain)
            material.add('chain');
        if (handling !== undefined)
            material.add(`${handling[0]} ${String(handling[1])}`);
        material.add(`${kind} ${use.type}`);
        material.addSettings(pinned.settings, pinned.interpolator, loginOptions);
        material.add('built-in');
        for (const file of inputs.files ?? []) {
            const stats = (0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, file));
            if (!stats?.isFile())
                return undefined;
            const hash = (0,external_node_crypto_.createHash)('sha256').update(`file ${stats.size} ${stats.mode & 0o100}\0`);
            material.add(hash.update(await promises_default().readFile((0,sdk_host/* hostPath */.y)(host, file))).digest('hex'));
        }
        if (kind === 'builder' && inputs.base !== undefined)
            material.add(inputs.base);
    }
    return material.digest();
}
function wasCovered({ use, inputs: { plugin, files = [], blindSpots = [] } }) {
    if (plugin !== undefined || blindSpots.length > 0)
        return false;
    return RUNS_SCRIPTS.has(use.type) || (WAS_SEEN_WHOLE.test(use.type) && files.length === 0);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/watched-files.ts






const GIT = new Set(['.git']);
/** Finds the files of `watch`. A folder stands for all that is in it, and a glob that starts with `!` leaves files out. */
function findWatchedFiles(globs, host) {
    const files = new Set();
    const unmatched = [];
    for (const glob of globs) {
        const leavesOut = glob.startsWith('!');
        const found = filesMatching(leavesOut ? glob.slice(1) : glob, host);
        if (found.length === 0 && !leavesOut)
            unmatched.push(glob);
        for (const file of found) {
            if (leavesOut)
                files.delete(file);
            else
                files.add(file);
        }
    }
    return { files: [...files].sort(), unmatched };
}
function filesMatching(written, host) {
    if (written === '')
        return [];
    const literal = (0,sdk_host/* hostPath */.y)(host, written);
    if (external_node_fs_default().existsSync(literal))
        return filesAt(literal);
    const { base, glob } = picomatch_default().scan(written.replaceAll((external_node_path_default()).sep, '/').replace(/\/+$/, ''), { unescape: true });
    if (glob === '')
        return [];
    const folder = (0,sdk_host/* hostPath */.y)(host, base);
    const matches = picomatch_default()(glob, { dot: true });
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    return [...(0,file_tree/* entriesUnder */.X)(folder, { depth, notEntered: GIT })]
        .filter(({ relativePath }) => matches(relativePath) && external_node_path_default().basename(relativePath) !== '.git')
        .flatMap(({ relativePath, kind }) => (kind === 'loop' ? [] : filesAt(external_node_path_default().join(folder, relativePath))));
}
/** A folder that cannot be listed is given as it is, so that digesting it reports the problem. */
function filesAt(file) {
    if (!(0,stat_if_present/* statIfPresent */.N)(file)?.isDirectory())
        return [file];
    const unreadable = [];
    const onUnreadable = () => void unreadable.push(file);
    const entries = [...(0,file_tree/* entriesUnder */.X)(file, { depth: Infinity, notEntered: GIT, onUnreadable })];
    const files = entries.filter(({ kind }) => kind !== 'folder' && kind !== 'loop');
    return [...files.map(({ relativePath }) => external_node_path_default().join(file, relativePath)), ...unreadable];
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/fingerprint.ts













/** Digests all that each build of a template is made from. */
async function fingerprintBuilds(template, journal) {
    const { request, workspace } = template;
    const { session } = workspace;
    const { label, watch = [], needs = [], ignoreVars = [] } = request.recording ?? {};
    const paths = new PortablePaths(session.host, request.path);
    const watched = findWatchedFiles(watch, session.host);
    const pinnedBuilds = await (0,pinned_builds/* pinBuilds */.HT)(template);
    // Configuring a block can make a secret known, and the digests must not depend on which build came first.
    const configured = await Promise.all(pinnedBuilds.map(async (build) => ({ build, steps: await configureSteps(build, workspace, new diagnostic/* Diagnostics */.r()) })));
    return Promise.all(configured.map(async ({ build, steps }) => {
        const place = { session, journal, build: build.real.info };
        const fingerprinter = new Fingerprinter(session, paths);
        fingerprinter.addOutline(build, ignoreVars.length > 0);
        const seen = [];
        for (const step of steps) {
            const inputs = await fingerprinter.addStep(step, () => withRunContext(place, (context) => inputsOf(step, context)));
            seen.push({ ...step, inputs });
        }
        await fingerprinter.addWatched(watched);
        fingerprinter.addNeeds(needs);
        const { list, blindSpots, unseenBlocks } = fingerprinter;
        const isAsReleased = watch.length + needs.length + ignoreVars.length + unseenBlocks.length === 0;
        return {
            ...session.redacted({ build: place.build.fullName, label, parts: list.parts, blindSpots, unseenBlocks }),
            position: build.real.build.position,
            digest: list.whole.digest(),
            holdsSecret: list.whole.holdsSecret,
            releasedDigest: async () => (isAsReleased ? releasedFingerprint(build.name, seen, session) : undefined),
            checker: new ArtifactChecker(seen, place),
        };
    }));
}
class Fingerprinter {
    list;
    blindSpots = [];
    unseenBlocks = [];
    #session;
    #paths;
    constructor(session, paths) {
        this.list = new PartList(session.redactor, paths.inText);
        this.#session = session;
        this.#paths = paths;
    }
    addOutline({ name, steps, isPinned }, ignoresVariables) {
        this.list.whole.add(name);
        const outline = steps.map(({ title, startsChain }) => `${startsChain ? 'chain ' : ''}${title}`);
        this.list.addText({ kind: 'order', block: '', name: '' }, outline.join('\n'));
        if (isPinned)
            return;
        const causes = ignoresVariables ? 'the time, on chance or on an ignored variable' : 'the time or on chance';
        this.blindSpots.push(`its configuration depends on ${causes}`);
    }
    async addStep(step, lookUpInputs) {
        const { title: block, kind, use, pinned } = step;
        const inputs = await this.#inputsOf(step, lookUpInputs);
        const { files = [], base, plugin = 'built-in', blindSpots = [] } = inputs ?? {};
        this.blindSpots.push(...blindSpots);
        this.list.addText({ kind: 'block', block, name: '' }, block);
        this.#addOptions(step, new Set(files));
        if (inputs === undefined) {
            this.unseenBlocks.push(block);
            return {};
        }
        this.list.addText({ kind: 'plugin', block, name: '', now: plugin }, plugin);
        const written = textsIn(step.settings);
        for (const file of files) {
            // A path that an option spells out is covered there, with the time and the ignored variables pinned.
            const isSpeltOut = written.some((text) => text === file || rendered(text, step) === file);
            await this.#addPath(block, file, { countsName: !isSpeltOut, userVariables: pinned.interpolator.userVariables });
        }
        if (base !== undefined) {
            this.list.addText({ kind: 'base', block, name: '', now: base }, base);
        }
        else if (kind === 'builder') {
            const whose = inputs.plugin === undefined ? 'the' : "the plugin's";
            this.blindSpots.push(`the image that ${whose} builder "${use.type}" starts from is not visible`);
        }
        return inputs;
    }
    async addWatched({ files, unmatched }) {
        for (const file of files)
            await this.#addPath('', file, { countsName: true });
        this.blindSpots.push(...unmatched.map((glob) => `the watched "${glob}" matches no file`));
    }
    addNeeds(needs) {
        for (const { name, identity } of needs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
            const material = this.list.newMaterial();
            material.add(name);
            material.addExact(identity ?? '');
            this.list.add({ kind: identity === undefined ? 'pending' : 'need', block: '', name }, material);
        }
    }
    async #inputsOf({ title }, lookUp) {
        try {
            const inputs = await lookUp();
            if (inputs === undefined)
                this.blindSpots.push(`the files that ${title} reads are not known`);
            return inputs;
        }
        catch (error) {
            this.#session.signal.throwIfAborted();
            this.blindSpots.push(`the inputs of ${title} could not be seen: ${(0,failure/* messageOf */.bD)(error).replace(/\.$/, '')}`);
            return undefined;
        }
    }
    /** Options that only say how to log in are left out, so short-lived credentials do not force a rebuild. */
    #addOptions({ title: block, handling, pinned, loginOptions }, files) {
        const portable = (text) => files.has(text) ? this.#paths.ofWrittenFile(text) : this.#paths.inText(text);
        for (const [name, setting] of sortedEntries(pinned.settings)) {
            if (loginOptions.has(name))
                continue;
            const material = this.list.newMaterial(portable);
            material.addExact(name);
            material.addSetting(setting, pinned.interpolator);
            this.list.add({ kind: 'option', block, name }, material);
        }
        if (handling !== undefined)
            this.list.addText({ kind: 'option', block, name: handling[0] }, handling.join(' '));
    }
    async #addPath(block, file, { countsName, userVariables }) {
        const { host, signal, redactor } = this.#session;
        const { newMaterial } = this.list;
        const shown = this.#paths.shown(file);
        try {
            const entries = await digestPath((0,sdk_host/* hostPath */.y)(host, file), { signal, redactor, newMaterial, userVariables });
            if (countsName && entries[0]?.kind !== 'absent')
                this.list.whole.add(this.#paths.ofFile(file));
            this.list.addFiles(block, shown, entries);
        }
        catch (error) {
            signal.throwIfAborted();
            this.blindSpots.push(`${shown} cannot be read: ${(0,failure/* fileProblem */.Wj)(error)}`);
            this.unseenBlocks.push(block);
        }
    }
}
function textsIn({ entries }) {
    return [...entries.values()].flatMap((setting) => {
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap(textsIn);
        return [...(0,value/* walkValue */.VE)(setting.value)].flatMap((value) => {
            if (value.kind === 'mapping')
                return [...value.entries.keys()];
            return value.kind === 'string' ? [value.value] : [];
        });
    });
}
function rendered(text, { interpolator }) {
    try {
        return interpolator.render(text);
    }
    catch {
        // Only the component can render this text, so it is no plain path.
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/system/elapsed-text.ts
var elapsed_text = __webpack_require__(65877);
;// CONCATENATED MODULE: ./src/engine/records/differences.ts
/** Says, in a sentence each, how the parts of a build differ from those of its record. Unknown parts are passed over. */
function differences({ parts, unseenBlocks }, recorded) {
    const before = new Map(recorded.map((part) => [keyOf(part), part.fingerprint]));
    const now = new Set(parts.map(keyOf));
    const added = parts.filter((part) => !before.has(keyOf(part)));
    const removed = recorded.filter((part) => !now.has(keyOf(part)));
    const changed = parts.filter((part) => (before.get(keyOf(part)) ?? part.fingerprint) !== part.fingerprint);
    // A block that came or went is one difference, whatever it holds.
    const wholeBlocks = new Set([...added, ...removed].filter(({ kind }) => kind === 'block').map(({ block }) => block));
    const isOwnDifference = ({ kind, block }) => kind === 'order' ? wholeBlocks.size === 0 : kind === 'block' || !wholeBlocks.has(block);
    const isCertain = (part) => part.isKnown && part.kind !== 'pending' && isOwnDifference(part);
    const wasLookedFor = ({ kind, block }) => kind === 'option' || (kind !== 'base' && !unseenBlocks.includes(block));
    const sentences = [
        ...changed.filter(isCertain).map(changeOf),
        ...added.filter(isCertain).map((part) => (part.now === undefined ? `${subjectOf(part)} is new` : changeOf(part))),
        ...removed.filter((part) => isOwnDifference(part) && wasLookedFor(part)).map(removalOf),
    ];
    return [...new Set(sentences)];
}
function subjectOf({ kind, block, name }) {
    if (kind === 'option')
        return `"${name}" of ${block}`;
    if (kind === 'order')
        return 'the order of the steps';
    if (kind === 'need')
        return `the need for ${name}`;
    return kind === 'file' ? name : block;
}
function keyOf({ kind, block, name }) {
    return JSON.stringify([kind === 'pending' ? 'need' : kind, block, name]);
}
function changeOf(part) {
    const { kind, block, name, now = '' } = part;
    if (kind === 'need')
        return `${name} is rebuilt`;
    if (kind === 'plugin')
        return `${block} is now ${now === 'built-in' ? now : `from the plugin ${now}`}`;
    if (kind === 'base')
        return `the ${now.startsWith('ami-') ? 'source AMI' : 'base image'} is now ${now || 'none'}`;
    return `${subjectOf(part)} changed`;
}
function removalOf(part) {
    return `${subjectOf(part)} is gone`;
}

;// CONCATENATED MODULE: ./src/engine/records/skip-policy.ts



const MOST_DIFFERENCES = 20;
/** Decides whether a build can be skipped. It changes nothing. When in doubt, the answer is to build. */
async function decideSkip(fingerprint, policy) {
    const { build: name, label, digest, parts, blindSpots } = fingerprint;
    const { store, maxAgeMilliseconds } = policy;
    const found = await store.find({ name, label, fingerprint: digest });
    const isSame = found?.fingerprint === digest;
    const pending = parts.filter(({ kind }) => kind === 'pending').map((part) => `${part.name} is rebuilt`);
    if (pending.length > 0) {
        // The values that such an image will give are unknown, which needs no words of its own.
        return { action: 'build', reason: 'changed', reasons: [...pending, ...changesSince(found, fingerprint)] };
    }
    const doubts = [
        ...parts.filter(({ isKnown }) => !isKnown).map((part) => unknownValueDoubt(subjectOf(part))),
        ...blindSpots.map((spot) => `cannot tell whether the image would change, since ${spot}`),
    ];
    if (doubts.length > 0 && maxAgeMilliseconds === undefined) {
        const changes = isSame ? [] : changesSince(found, fingerprint);
        return { action: 'build', reason: 'blind-spots', reasons: [...changes, ...doubts] };
    }
    const record = isSame ? found : await findReleased(fingerprint, store);
    if (record === undefined)
        return notBuiltYet(found, fingerprint, doubts);
    const ageMilliseconds = Date.now() - record.builtAt;
    if (ageMilliseconds >= (maxAgeMilliseconds ?? Infinity)) {
        const reasons = [`it is unchanged, and was built ${(0,elapsed_text/* elapsedText */.Q)(ageMilliseconds)} ago`];
        return { action: 'build', reason: 'too-old', reasons };
    }
    const problems = await resultProblems(record, fingerprint, policy);
    if (problems.length > 0)
        return { action: 'build', reason: 'result-gone', reasons: problems };
    return { action: 'skip', reason: 'unchanged', ageMilliseconds, record };
}
/** Why the record's artifacts can no longer stand for the build, although its inputs are the same. */
async function resultProblems(record, fingerprint, { store, needsLocalResults = false }) {
    const { build: name, label, checker } = fingerprint;
    const problems = await checker.publishedProblems(record);
    if (needsLocalResults)
        problems.push(...(await checker.localProblems(record)));
    // Nobody can be asked which build a local file or a plugin's image now comes from, so only the latest is trusted.
    const { artifact } = record;
    const isLocal = artifact !== undefined && (!(0,build_record/* isPublished */.HF)(artifact) || artifact.files.length > 0);
    const mustBeLatest = (needsLocalResults && isLocal) || checker.mayHavePublishedUnseen(record);
    if (problems.length === 0 && !mustBeLatest)
        return [];
    const latest = await store.find({ name, label });
    if (latest === undefined || latest.builtAt <= record.builtAt || latest.fingerprint === record.fingerprint)
        return problems;
    if (problems.length === 0)
        problems.push('a later build of the same name and label may have replaced its result');
    return [...changesSince(latest, fingerprint), ...problems];
}
function unknownValueDoubt(subject) {
    return `cannot tell whether ${subject} changed, since it needs a secret or another value that is not at hand`;
}
async function findReleased(fingerprint, store) {
    if (store.findReleased === undefined)
        return undefined;
    const digest = await fingerprint.releasedDigest();
    const record = digest === undefined ? undefined : await store.findReleased(digest);
    return record?.fingerprint === digest ? record : undefined;
}
function notBuiltYet(latest, fingerprint, doubts) {
    if (latest?.parts === undefined) {
        return { action: 'build', reason: 'no-record', reasons: ['nothing has been built from these inputs'] };
    }
    const changes = changesSince(latest, fingerprint);
    const isAllSeen = fingerprint.unseenBlocks.length === 0 && fingerprint.parts.every(({ isKnown }) => isKnown);
    const reasons = isAllSeen ? changes : [...changes, ...doubts];
    // Secrets have no part of their own, since its digest would let a guess be confirmed.
    if (reasons.length === 0)
        reasons.push(fingerprint.holdsSecret ? 'a secret changed' : 'one of its inputs changed');
    return { action: 'build', reason: 'changed', reasons };
}
function changesSince(record, fingerprint) {
    const all = record?.parts === undefined ? [] : differences(fingerprint, record.parts);
    if (all.length <= MOST_DIFFERENCES)
        return all;
    return [...all.slice(0, MOST_DIFFERENCES - 1), `${all.length - MOST_DIFFERENCES + 1} more things changed`];
}

;// CONCATENATED MODULE: ./src/engine/records/earlier-builds.ts




const FORCED = { action: 'build', reason: 'forced', reasons: ['"force" is set'] };
/** Warns of an ignored variable that the template lacks, and of a watched glob that matches nothing. */
function checkRecording({ request, variables, workspace }, diagnostics) {
    const { ignoreVars = [], watch = [] } = request.recording ?? {};
    const declared = variables.map(({ name }) => name);
    for (const name of ignoreVars.filter((each) => !declared.includes(each))) {
        const detail = `"${name}" is to be ignored, but "${request.path}" declares no such variable.${(0,suggestion/* didYouMean */.a)(name, declared)}`;
        diagnostics.warning('undeclared-variable', 'Unknown variable to ignore', detail, undefined);
    }
    for (const glob of findWatchedFiles(watch, workspace.session.host).unmatched) {
        const detail = `"${glob}" matches no file. Watched paths start at the working folder.`;
        diagnostics.warning('unused-setting', 'Nothing to watch', detail, undefined);
    }
}
/** Fingerprints each build, and decides whether an earlier one stands for it. */
async function examineBuilds(template, journal) {
    const { force, recording } = template.request;
    const policy = recording?.skipUnchanged;
    const examined = [];
    for (const fingerprint of await fingerprintBuilds(template, journal)) {
        const { build, position, label, digest, blindSpots } = fingerprint;
        const decision = policy && (await decide(fingerprint, policy, force));
        const parts = fingerprint.parts.map((part) => {
            return { kind: part.kind, block: part.block, name: part.name, fingerprint: part.fingerprint };
        });
        const earlier = decision?.action === 'skip' ? decision.record : undefined;
        examined.push({ build, position, label, fingerprint: digest, parts, blindSpots, decision, earlier });
    }
    return examined;
}
/** The age, the blind spots and `force` of a build that an earlier job has dealt with were that job's to consider. */
async function decide(fingerprint, policy, force = false) {
    const { ofEarlierJobs } = policy;
    if (ofEarlierJobs?.builds.includes(fingerprint.build))
        return decideSkip(fingerprint, { ...policy, store: ofEarlierJobs.store, maxAgeMilliseconds: Infinity });
    return force ? FORCED : decideSkip(fingerprint, policy);
}


/***/ }),

/***/ 61106:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bV: () => (/* binding */ PINNED_ENTROPY),
  kv: () => (/* binding */ STAND_IN_TEXTS),
  HT: () => (/* binding */ pinBuilds),
  m_: () => (/* binding */ placeholderValues),
  p1: () => (/* binding */ standInFor)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/template/model/build-values.ts
var build_values = __webpack_require__(51267);
// EXTERNAL MODULE: ./src/engine/plan/selection.ts
var selection = __webpack_require__(6074);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/steps.ts
/** The builder, the provisioners and the post-processors, in the order in which they run. */
function stepsOf({ builder, provisioners, postProcessorChains }) {
    const steps = [{ kind: 'builder', use: builder }];
    for (const use of provisioners) {
        steps.push({ kind: 'provisioner', use, handling: ['continue_on_error', use.continueOnError] });
    }
    for (const [index, use] of postProcessorChains.flatMap((chain) => [...chain.entries()])) {
        const handling = ['keep_input_artifact', use.keepInputArtifact];
        steps.push({ kind: 'post-processor', use, handling, startsChain: index === 0 });
    }
    const counts = new Map();
    return steps.map((step) => {
        const title = `${step.kind} "${step.use.type}"`;
        const count = (counts.get(title) ?? 0) + 1;
        counts.set(title, count);
        return { ...step, title: count === 1 ? title : `${title} no. ${count}` };
    });
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/pinned-builds.ts





const PINNED_TIME = new Date('2020-01-02T03:04:05Z');
const PINNED_ENTROPY = {
    startedAt: PINNED_TIME,
    now: () => PINNED_TIME,
    randomBytes: (length) => new Uint8Array(length).fill(0x5a),
};
/** Stand-ins for an ignored string. The first with which the template can be evaluated is used. */
const STAND_IN_TEXTS = ['1'.repeat(40), '1.1.1', PINNED_TIME.toISOString(), 'v1.1.1-a/a/a'];
async function pinBuilds(template) {
    const { builds, variables, request, options, workspace } = template;
    const ignored = variables.filter(({ name }) => request.recording?.ignoreVars?.includes(name));
    const found = new Map();
    for (const text of STAND_IN_TEXTS.slice(0, ignored.length === 0 ? 1 : undefined)) {
        if (found.size === builds.length)
            break;
        const standIns = new Map(request.recording?.standIns);
        for (const variable of ignored)
            standIns.set(variable.name, standInFor(variable, text));
        const problems = new diagnostic/* Diagnostics */.r();
        const evaluated = await workspace.evaluate({ ...options, standIns }, problems, PINNED_ENTROPY);
        // A stand-in can change a build's name, so the builds are found by position and not by `only`.
        const all = evaluated.groups.flatMap((group) => group.builds);
        const cut = (0,selection/* selectBuilds */.wd)(evaluated, { except: request.except }, new diagnostic/* Diagnostics */.r());
        if (problems.all.some(({ severity, code }) => severity === 'error' && code !== 'datasource-failed'))
            continue;
        for (const real of builds) {
            const { position } = real.build;
            const twin = cut.find((build) => build.position === position) ?? all[position];
            if (twin === undefined || found.has(real) || shapeOf(twin) !== shapeOf(real.build))
                continue;
            const pinned = await evaluateSteps(real, twin);
            if (pinned.isPinned)
                found.set(real, pinned);
        }
    }
    const unpinned = async (real) => ({
        ...(await evaluateSteps(real, real.build)),
        isPinned: false,
    });
    return Promise.all(builds.map(async (real) => found.get(real) ?? unpinned(real)));
}
function shapeOf(build) {
    return JSON.stringify(stepsOf(build).map(({ title, startsChain }) => [title, startsChain]));
}
async function evaluateSteps(real, twin) {
    const problems = new diagnostic/* Diagnostics */.r();
    const values = placeholderValues(real);
    const twinSteps = stepsOf(twin);
    const steps = [];
    for (const [index, step] of stepsOf(real.build).entries()) {
        steps.push({ ...step, pinned: await (twinSteps[index] ?? step).use.evaluate(values, problems) });
    }
    return { real, name: twin.fullName, steps, isPinned: !problems.hasErrors };
}
/**
 * Each `build.*` value gets a placeholder, because an unknown value would make the text around it unknown too.
 * The placeholders are digits, so that they also work where a number is needed.
 */
function placeholderValues({ builder: { generatedNames: names } }) {
    const all = [...build_values/* COMMON_BUILD_VALUES */.Ae, ...(names ?? [])];
    return { known: true, names, generated: Object.fromEntries(all.map((name, index) => [name, `${index + 1}`])) };
}
function standInFor({ value, default: fallback }, text) {
    const { kind } = value.type;
    if (kind === 'string' || kind === 'dynamic')
        return (0,values_value/* stringValue */.r$)(text);
    if (kind === 'number')
        return (0,values_value/* numberValue */.Vg)(1);
    if (fallback !== undefined && fallback.kind !== 'null')
        return fallback;
    if (kind === 'bool')
        return (0,values_value/* boolValue */.ks)(false);
    return kind === 'map' || kind === 'object' ? (0,values_value/* objectValue */.ZH)([]) : (0,values_value/* tupleValue */.kq)([]);
}


/***/ }),

/***/ 93073:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ convert)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42529);
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84192);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49753);
/* harmony import */ var _set_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58962);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51548);
/* harmony import */ var _unify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26357);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62811);








const BOOL_TEXTS = new Map([
    ['true', true],
    ['1', true],
    ['false', false],
    ['0', false],
]);
/** Converts a value to a type. A part of the result is sensitive if the part that it came from was. */
function convert(value, type) {
    const result = (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(() => fit(value, type), () => mismatch("converting it needs more memory than Node's limit allows, which --max-old-space-size raises"));
    if (result.kind !== 'mismatch')
        return { value: result };
    const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}
function mismatch(reason) {
    return { kind: 'mismatch', reason, path: [] };
}
function wrongType(given, wanted) {
    return mismatch(`${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(wanted)} is required, not ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(given)}`);
}
function fit(value, type) {
    if (type.kind === 'dynamic' || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(value.type, type))
        return value;
    const result = fitContent(value, type);
    if (!value.sensitive)
        return result;
    return result.kind === 'mismatch' ? mismatch(result.reason) : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .markSensitive */ .yO)(result);
}
function fitContent(value, type) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(value.type, type))
                return wrongType(value.type, type);
            return { kind: value.kind, type: settle(type, value.type) };
        case 'bool':
        case 'number':
            return type.kind === 'string' ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringValue */ .r$)(value.value.toString()) : wrongType(value.type, type);
        case 'string':
            return fitString(value.value, type) ?? wrongType(value.type, type);
        case 'sequence':
            if (type.kind === 'list' || type.kind === 'set')
                return fitSequence(value, type);
            return type.kind === 'tuple' && value.type.kind === 'tuple' ? fitTuple(value, type) : wrongType(value.type, type);
        case 'mapping':
            if (type.kind === 'object')
                return fitObject(value, type);
            return type.kind === 'map' ? fitMap(value, type) : wrongType(value.type, type);
    }
}
function fitString(text, type) {
    if (type.kind === 'number') {
        const number = _number_js__WEBPACK_IMPORTED_MODULE_2__/* .HclNumber */ .D.parse(text);
        return number ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .numberValue */ .Vg)(number) : mismatch('a number is required, and this string does not hold one');
    }
    if (type.kind !== 'bool')
        return undefined;
    const truth = BOOL_TEXTS.get(text);
    return truth === undefined ? mismatch('a bool is required: true or false, in lower case') : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .boolValue */ .ks)(truth);
}
function fitSequence(value, type) {
    const { items: given } = value;
    // Most large lists are tuples that hold only strings already, and those need no copy.
    const isPlain = type.kind === 'list' && type.element.kind === 'string' && given.every(({ kind }) => kind === 'string');
    if (isPlain && given.length > 0)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(type.element, given);
    const fitted = fitElements(value, numbered(value.items), type);
    if ('reason' in fitted)
        return fitted;
    const items = fitted.parts.map(([, item]) => item);
    if (type.kind === 'set')
        return (0,_set_js__WEBPACK_IMPORTED_MODULE_3__/* .setValue */ .KY)(fitted.element, items);
    const list = (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(fitted.element, items);
    // An unknown item may turn out to equal another item of the set, so neither the order nor the length is known.
    return value.type.kind === 'set' && items.length > 1 && !(0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isWhollyKnown */ .nH)(value) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownValue */ .Uo)(list.type) : list;
}
function numbered(items) {
    return items.map((item, index) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return [index, item];
    });
}
function fitMap(value, type) {
    const fitted = fitElements(value, [...value.entries], type);
    return 'reason' in fitted ? fitted : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .mapValue */ .IS)(fitted.element, fitted.parts);
}
/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements(container, given, type) {
    if (given.length === 0) {
        if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(container.type, type))
            return wrongType(container.type, type);
        return { element: settle(type.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(container.type)[0] ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5), parts: [] };
    }
    let parts = fitParts(given, () => type.element);
    // One pass can decide a type that an earlier pass left as `any`, as for an empty list beside a full one. So we
    // repeat until nothing changes.
    for (let previous = type.element; !('reason' in parts);) {
        const element = (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)(parts.map(([, part]) => part.type));
        if (element !== undefined && parts.every(([, part]) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(part.type, element)))
            return { element, parts };
        if (element === undefined || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(element, previous)) {
            const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
            if (element !== undefined && isStillOpen)
                return { element, parts };
            return mismatch(`all elements of a ${type.kind} must have the same type`);
        }
        previous = element;
        parts = fitParts(parts, () => element);
    }
    return parts;
}
function fitTuple(value, type) {
    const { length } = type.elements;
    if (value.items.length !== length)
        return mismatch(`a tuple of length ${length} is required`);
    const parts = fitParts(numbered(value.items), (index) => type.elements[index]);
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .tupleValue */ .kq)(parts.map(([, item]) => item));
}
/** Attributes that the type does not name are dropped. */
function fitObject(value, type) {
    const given = [];
    for (const name of type.attributes.keys()) {
        const attribute = value.entries.get(name);
        if (!attribute && !type.optional?.has(name))
            return mismatch(`the attribute ${JSON.stringify(name)} is required`);
        given.push([name, attribute ?? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .nullValue */ .Pv)()]);
    }
    const parts = fitParts(given, (name) => type.attributes.get(name));
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .objectValue */ .ZH)(parts);
}
function fitParts(parts, typeAt) {
    const fitted = [];
    for (const [key, part] of parts) {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        const result = fit(part, typeAt(key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
        if (result.kind === 'mismatch')
            return { ...result, path: [key, ...result.path] };
        fitted.push([key, result]);
    }
    return fitted;
}
/** The type of a value that has no parts to look at: `wanted`, with each `any` filled in from `given`. */
function settle(wanted, given) {
    const settlePart = (part, key) => settle(part, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partType */ .W_)(given, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
    if (wanted.kind === 'dynamic')
        return given;
    if (wanted.kind === 'tuple')
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .tupleOf */ .cF)(wanted.elements.map(settlePart));
    if (wanted.kind === 'object') {
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .objectOf */ .Xy)(Array.from(wanted.attributes, ([name, part]) => [name, settlePart(part, name)]));
    }
    if (!('element' in wanted))
        return wanted;
    return { kind: wanted.kind, element: settle(wanted.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)((0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(given)) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5) };
}


/***/ }),

/***/ 42529:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeType),
/* harmony export */   e: () => (/* binding */ describeTypeWithArticle)
/* harmony export */ });
/** A short name for messages, with no article: `string`, `list of number`, `object`. */
function describeType(type) {
    switch (type.kind) {
        case 'list':
        case 'set':
        case 'map':
            return type.element.kind === 'dynamic' ? type.kind : `${type.kind} of ${describeType(type.element)}`;
        case 'dynamic':
            return 'value of any type';
        default:
            return type.kind;
    }
}
/** The result of `describeType` with "a" or "an" before it. */
function describeTypeWithArticle(type) {
    return `${type.kind === 'object' ? 'an' : 'a'} ${describeType(type)}`;
}


/***/ }),

/***/ 58962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   jP: () => (/* binding */ withoutRepeats)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75205);
/* harmony import */ var _go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88054);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);





/** Every item must already have the type `element`. */
function setValue(element, items) {
    const ranked = withoutRepeats(items).map((item) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return { item, text: isContainer(item) ? orderText(item) : '' };
    });
    ranked.sort((a, b) => compareItems(a.item, b.item) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.text, b.text));
    return { kind: 'sequence', type: (0,_type_js__WEBPACK_IMPORTED_MODULE_2__/* .setOf */ .s4)(element), items: ranked.map(({ item }) => item) };
}
/**
 * Removes repeated values and keeps the first of each, which becomes sensitive if any repeat is. A value with an
 * unknown part is never removed.
 */
function withoutRepeats(items) {
    const kept = new Map();
    items.forEach((item, index) => {
        const identity = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhollyKnown */ .nH)(item) ? identityOf(item) : index;
        if (!kept.has(identity) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .containsSensitive */ .WW)(item))
            kept.set(identity, item);
    });
    return [...kept.values()];
}
/** Returns a key that two known values of one type share exactly when they are equal. */
function identityOf(value) {
    return spell(value, (number) => (number.sign === 0 ? '0' : number.toString()));
}
function isContainer(value) {
    return value.kind === 'sequence' || value.kind === 'mapping';
}
/** Sorts known values first, then unknown ones, then null. */
function compareItems(a, b) {
    if (a.kind === 'string' && b.kind === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.value, b.value);
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.compare(b.value);
    if (a.kind === 'bool' && b.kind === 'bool')
        return Number(a.value) - Number(b.value);
    const rank = ({ kind }) => ['unknown', 'null'].indexOf(kind);
    return rank(a) - rank(b);
}
/** Packer orders containers in a set by this text, so `[10]` comes before `[9]`. The order shows in every loop. */
function orderText(value) {
    return spell(value, (number) => {
        if (!number.isFinite)
            return number.toString();
        return (number.isNegative ? '-' : '') + (0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .generalText */ .S0)((0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .roundDecimal */ .QQ)(number.toDecimal('exact'), 10), 10);
    });
}
function spell(value, spellNumber) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemoryForText */ .R4)(value.kind === 'string' ? value.value.length : 0);
    const spellAll = (parts) => Array.from(parts, (part) => `${spell(part, spellNumber)};`).join('');
    switch (value.kind) {
        case 'unknown':
            return '?';
        case 'null':
            return '~';
        case 'bool':
            return value.value ? 'T' : 'F';
        case 'number':
            return spellNumber(value.value);
        case 'string':
            return (0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(value.value);
        case 'sequence':
            return value.type.kind === 'tuple' ? `<${spellAll(value.items)}>` : `[${spellAll(value.items)}]`;
        case 'mapping':
            if (value.type.kind === 'object')
                return `<${spellAll(value.entries.values())}>`;
            return `{${Array.from(value.entries, ([key, entry]) => `${(0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(key)}:${spellAll([entry])}`).join('')}}`;
    }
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


/***/ }),

/***/ 26626:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11649);

/**
 * The nested blocks that a setting stands for. JSON writes one as an object, and several as an array of objects.
 * Returns undefined if the blocks are unknown, or after it has reported an error.
 */
function blocksOf(name, setting, diagnostics) {
    if (setting.kind === 'blocks')
        return setting.blocks;
    const { value, place, notation, nameRange } = setting;
    if (notation === 'hcl') {
        diagnostics.error('unknown-option', 'Unsupported argument', `"${name}" is a block, not an argument. Write "${name} { … }", with no "=".`, nameRange);
        return undefined;
    }
    if (value.kind === 'null')
        return [];
    const items = value.kind === 'sequence'
        ? value.items.map((item, index) => [item, (0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPart */ ._q)(place, index)])
        : [[value, place]];
    const blocks = [];
    for (const [item, itemPlace] of items) {
        if (item.kind !== 'mapping') {
            if (item.kind !== 'unknown')
                diagnostics.error('invalid-option', `Invalid option "${name}"`, `"${name}" takes an object of options.`, itemPlace.range);
            return undefined;
        }
        blocks.push((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFromEntries */ .iW)(item.entries, itemPlace, notation));
    }
    return blocks;
}


/***/ }),

/***/ 70490:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ decodeSettings)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/schema/blocks.ts
var schema_blocks = __webpack_require__(26626);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var settings = __webpack_require__(11649);
;// CONCATENATED MODULE: ./src/sdk/schema/decode-value.ts
var _a;







/** Marks an option that cannot be read, because its value is unknown or an error about it has been reported. */
const UNKNOWN = Symbol('unknown');
/** Returns undefined when the value means the same as leaving the option out. */
function decodeValue(name, field, { value, place, notation }, context) {
    const decoded = new ValueDecoder(name, field, notation, context).decode(field.shape, value, place);
    if (decoded === '' && !(field.shape.kind === 'string' && field.shape.keepsEmpty))
        return undefined;
    if (Array.isArray(decoded) && decoded.length === 0)
        return undefined;
    return decoded instanceof Map && decoded.size === 0 ? undefined : decoded;
}
function defaultValue(field, context) {
    if (field.default !== undefined) {
        const decoder = new ValueDecoder('', { ...field, sensitive: false }, 'hcl', context);
        return decoder.decode(field.shape, (0,plain/* fromPlain */.b)(field.default), undefined);
    }
    if (field.shape.kind === 'list' || field.shape.kind === 'blocks')
        return [];
    return field.shape.kind === 'map' ? new Map() : undefined;
}
const LOOSE_BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;
/**
 * Decodes one option. Its methods return `''` for an empty value of any shape. `place` is undefined when the value is
 * the field's default, which is written in no template.
 */
class ValueDecoder {
    #name;
    #field;
    #loose;
    #context;
    constructor(name, field, notation, context) {
        this.#name = name;
        this.#field = field;
        this.#loose = notation === 'loose';
        this.#context = context;
    }
    decode(shape, value, place) {
        try {
            return this.#decodeShape(shape, value, place);
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            this.#context.diagnostics.error('invalid-option', `Invalid option "${this.#name}"`, error.message, place?.range);
            return UNKNOWN;
        }
    }
    #decodeShape(shape, value, place) {
        if (value.kind === 'unknown')
            return UNKNOWN;
        // An option that is null counts as unset and never gets here.
        if (value.kind === 'null' && !this.#loose && (shape.kind === 'list' || shape.kind === 'map'))
            throw new failure/* Failure */.HR('An element cannot be null.');
        switch (shape.kind) {
            case 'list':
                return this.#list(shape.element, value, place);
            case 'map':
                return this.#map(shape.element, value, place);
            case 'value':
                return (0,values_value/* isWhollyKnown */.nH)(value) ? converted(value, shape.type) : UNKNOWN;
            case 'template': {
                const source = textOf(value);
                return source === '' ? '' : this.#context.interpolator.compile(source, this.#context.functions);
            }
            default: {
                const rendered = value.kind === 'string' ? this.#render(value.value) : value;
                return rendered === undefined ? UNKNOWN : this.#scalar(shape, rendered);
            }
        }
    }
    #render(text) {
        const { interpolator, functions } = this.#context;
        const rendered = this.#field.verbatim ? text : interpolator.render(text, functions);
        // stringValue() would normalise the Unicode text, and a legacy template's text must stay as it is.
        return rendered === undefined ? undefined : { kind: 'string', type: type/* STRING */.An, value: rendered };
    }
    #scalar(shape, value) {
        if (value.kind === 'null') {
            if (this.#loose)
                return '';
            throw new failure/* Failure */.HR('An element cannot be null.');
        }
        if (value.kind === 'string' && value.value === '' && (this.#loose || !['bool', 'integer'].includes(shape.kind))) {
            return '';
        }
        if (shape.kind === 'bool')
            return this.#bool(value);
        if (shape.kind === 'integer' || shape.kind === 'number')
            return numberOf(this.#loose ? looseNumber(value, shape.kind) : value, shape.kind);
        // Go counts a bare number as nanoseconds.
        if (this.#loose && shape.kind === 'duration' && value.kind === 'number')
            return value.value.toNumber() / 1e6;
        const text = textOf(value);
        if (shape.kind === 'duration')
            return this.#duration(text);
        if (this.#field.sensitive)
            this.#context.addSecret(text);
        if (shape.kind === 'string' && shape.oneOf?.includes(text) === false) {
            throw new failure/* Failure */.HR(`"${text}" is not one of ${shape.oneOf.map((choice) => `"${choice}"`).join(', ')}.`);
        }
        return text;
    }
    #bool(value) {
        const loosely = this.#loose ? LOOSE_BOOLEANS.exec(textOf(value)) : null;
        if (loosely !== null)
            return loosely[1] !== undefined;
        const bool = converted(value, type/* BOOL */.HX);
        return bool.kind === 'bool' && bool.value;
    }
    #duration(text) {
        const milliseconds = (0,duration/* parseDuration */.E)(text);
        if (milliseconds !== undefined)
            return milliseconds;
        throw new failure/* Failure */.HR(`"${text}" is not a duration. Give "${this.#name}" a unit, as in "30s", "5m" or "1h30m".`);
    }
    #list(element, value, place) {
        if (value.kind === 'sequence') {
            const items = value.items.map((item, index) => this.#element(element, item, place && (0,settings/* placeOfPart */._q)(place, index)));
            return items.includes(UNKNOWN) ? UNKNOWN : items;
        }
        if (this.#loose && value.kind === 'mapping' && value.entries.size === 0)
            return [];
        if (!this.#loose || value.kind === 'mapping')
            throw new failure/* Failure */.HR(`A list is required, such as ${this.#example('[ … ]')}.`);
        // A `{{ }}` template is split as written, because it is rendered later. Other text is rendered before it is split,
        // and its pieces are not rendered again.
        const joined = value.kind === 'string' && element.kind !== 'template' ? this.#render(value.value) : value;
        if (joined === undefined)
            return UNKNOWN;
        const pieces = textOf(joined) === '' ? [] : textOf(joined).split(',');
        const once = new _a(this.#name, { ...this.#field, verbatim: true }, 'loose', this.#context);
        const items = pieces.map((piece) => once.#element(element, (0,values_value/* stringValue */.r$)(piece), place));
        return items.includes(UNKNOWN) ? UNKNOWN : items;
    }
    #map(element, value, place) {
        if (this.#loose && value.kind === 'sequence' && value.items.every((item) => item.kind === 'mapping'))
            return this.#map(element, (0,values_value/* objectValue */.ZH)(value.items.flatMap((item) => [...item.entries])), place);
        if (this.#loose && value.kind === 'string' && value.value === '')
            return '';
        if (value.kind !== 'mapping')
            throw new failure/* Failure */.HR(`A map is required, such as ${this.#example(this.#loose ? '{ "key": "value" }' : '{ key = "value" }')}.`);
        const entries = [...value.entries].map(([key, entry]) => {
            const decoded = this.#element(element, entry, place && (0,settings/* placeOfPart */._q)(place, key));
            if (element.kind === 'template')
                return [this.#context.interpolator.compile(key, this.#context.functions), decoded];
            const renderedKey = this.#render(key);
            if (renderedKey === undefined)
                return [key, UNKNOWN];
            return [textOf(renderedKey), decoded];
        });
        return entries.some(([, entry]) => entry === UNKNOWN) ? UNKNOWN : new Map(entries);
    }
    #example(value) {
        return this.#loose ? `"${this.#name}": ${value}` : `${this.#name} = ${value}`;
    }
    /** An element of a list or map cannot be left out, so an empty one becomes 0 or an empty template. */
    #element(shape, value, place) {
        const decoded = this.decode(shape, value, place);
        if (decoded !== '' || shape.kind === 'string')
            return decoded;
        return shape.kind === 'template' ? this.#context.interpolator.compile('') : 0;
    }
}
_a = ValueDecoder;
function converted(value, type) {
    const result = (0,convert/* convert */.C)(value, type);
    if ('value' in result)
        return result.value;
    throw new failure/* Failure */.HR(`The value does not fit: ${result.problem}.`);
}
function textOf(value) {
    const text = value.kind === 'string' ? value : converted(value, type/* STRING */.An);
    return text.kind === 'string' ? text.value : '';
}
/** A legacy template's integers are read as Go's literals are, so `010` is 8. */
function looseNumber(value, kind) {
    if (value.kind === 'bool')
        return (0,values_value/* numberValue */.Vg)(Number(value.value));
    if (value.kind !== 'string' || kind !== 'integer')
        return value;
    const literal = value.value.replace(/^0(?=[0-7]+$)/, '0o');
    return /^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(literal) ? (0,values_value/* numberValue */.Vg)(BigInt(literal)) : value;
}
function numberOf(value, kind) {
    const exact = converted(value, type/* NUMBER */.uk);
    const number = exact.kind === 'number' ? exact.value.toNumber() : 0;
    if (kind === 'integer' && !Number.isSafeInteger(number))
        throw new failure/* Failure */.HR('A whole number is required.');
    return number;
}

// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
;// CONCATENATED MODULE: ./src/sdk/schema/decode.ts





/** Decodes a block, reporting every problem. Reading an option that is unknown or was wrong throws `UnknownOption`. */
function decodeSettings(schema, written, context) {
    const settings = withSchemaCase(schema, written);
    reportStrayOptions(schema, settings, context);
    const config = {};
    for (const [name, field] of Object.entries(schema)) {
        const value = decodeField(name, field, settings, context);
        const unknown = () => {
            throw new unknown_option/* UnknownOption */.U3(name);
        };
        Object.defineProperty(config, name, { enumerable: true, ...(value === UNKNOWN ? { get: unknown } : { value }) });
    }
    return config;
}
/** In a legacy template, the case of an option's name does not matter. */
function withSchemaCase(schema, { range, entries }) {
    const respelt = Array.from(entries, ([name, setting]) => {
        if (setting.kind !== 'value' || setting.notation !== 'loose' || Object.hasOwn(schema, name))
            return [name, setting];
        const known = Object.keys(schema).find((each) => each.toLowerCase() === name.toLowerCase() && !entries.has(each));
        return [known ?? name, setting];
    });
    return { range, entries: new Map(respelt) };
}
function reportStrayOptions(schema, settings, { diagnostics }) {
    for (const [name, { kind, nameRange }] of settings.entries) {
        if (Object.hasOwn(schema, name) || Object.values(schema).some(({ aliases }) => aliases?.includes(name)))
            continue;
        const offered = Object.entries(schema).filter(([, { shape }]) => shape.kind !== 'refused' || shape.lacking);
        const hint = (0,suggestion/* didYouMean */.a)(name, offered.map(([known]) => known));
        const [summary, what] = kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
        diagnostics.error('unknown-option', summary, `This block takes no ${what} called "${name}".${hint}`, nameRange);
    }
}
function decodeField(name, field, settings, context) {
    const setting = [name, ...(field.aliases ?? [])].map((spelling) => settings.entries.get(spelling)).find(isSet);
    const decoded = setting && decodeSetting(name, field, setting, context);
    if (decoded !== undefined)
        return decoded;
    if (!field.required)
        return defaultValue(field, context);
    const subject = setting?.nameRange ?? settings.range;
    context.diagnostics.error('missing-option', 'Missing required argument', `This block needs a value for "${name}".`, subject);
    return UNKNOWN;
}
function isSet(setting) {
    if (setting?.kind !== 'value')
        return setting !== undefined && setting.blocks.length > 0;
    return setting.value.kind !== 'null';
}
/** Returns undefined when the setting means the same as leaving the option out. */
function decodeSetting(name, field, setting, context) {
    const { shape } = field;
    const fail = (code, summary, detail, subject = setting.nameRange) => {
        context.diagnostics.error(code, summary, detail, subject);
        return UNKNOWN;
    };
    if (shape.kind === 'refused') {
        if (!shape.lacking) {
            return fail('unknown-option', 'Unsupported argument', withAdvice(`This block takes no argument called "${name}".`, shape.advice));
        }
        if (setting.kind === 'value' && isBlank(setting, context))
            return undefined;
        const detail = withAdvice(`The built-in component does not support "${name}".`, shape.advice);
        return fail('unsupported-option', `Unsupported option "${name}"`, detail);
    }
    if (shape.kind !== 'block' && shape.kind !== 'blocks') {
        if (setting.kind === 'value')
            return decodeValue(name, field, setting, context);
        return fail('unknown-option', 'Unsupported block type', `"${name}" is an argument, not a block. Write "${name} = …" instead.`);
    }
    const blocks = (0,schema_blocks/* blocksOf */.S)(name, shape.isObject && setting.kind === 'value' ? { ...setting, notation: 'loose' } : setting, context.diagnostics);
    if (blocks === undefined)
        return UNKNOWN;
    const decoded = blocks.map((block) => decodeSettings(shape.schema, block, context));
    if (shape.kind === 'blocks')
        return decoded.length > 0 ? decoded : undefined;
    if (blocks[1] === undefined)
        return decoded[0];
    return fail('duplicate-definition', 'Duplicate block', `Only one "${name}" block is allowed here.`, blocks[1].range);
}
function withAdvice(detail, advice) {
    return advice === undefined ? detail : `${detail} ${advice}`;
}
/** Templates pass `""`, `false`, `[]` and `{}` to mean "not used", so such a value is accepted for an unsupported option. */
function isBlank({ value }, { interpolator }) {
    if (value.kind === 'sequence')
        return value.items.length === 0;
    if (value.kind === 'mapping')
        return value.entries.size === 0;
    if (value.kind === 'bool')
        return !value.value;
    if (value.kind !== 'string')
        return value.kind === 'unknown';
    try {
        return /^(?:false)?$/.test(interpolator.render(value.value) ?? '');
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 79172:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: () => (/* binding */ ifKnown),
/* harmony export */   U3: () => (/* binding */ UnknownOption),
/* harmony export */   jG: () => (/* binding */ unlessUnknown)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** Thrown by a decoded configuration when an option is read whose value is not known. */
class UnknownOption extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(name) {
        super(`The value of "${name}" is not known yet.`);
    }
}
/** Throws again whatever is not an `UnknownOption`. */
function unlessUnknown(thrown) {
    if (!(thrown instanceof UnknownOption))
        throw thrown;
}
/** The result of `read`, or undefined if it needs an unknown option. */
function ifKnown(read) {
    try {
        return read();
    }
    catch (thrown) {
        unlessUnknown(thrown);
        return undefined;
    }
}


/***/ }),

/***/ 44757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The top of the Git checkout that holds the folder, or undefined if it is in none. */
function checkoutOf(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder ? undefined : checkoutOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder));
}


/***/ })

};
;