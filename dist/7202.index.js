"use strict";
exports.id = 7202;
exports.ids = [7202];
exports.modules = {

/***/ 3607:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ CLOUD_BOX)
/* harmony export */ });
/** The `builderId` of a box that was published through the Vagrant Cloud API. */
const CLOUD_BOX = 'pearkes.post-processor.vagrant-cloud';


/***/ }),

/***/ 27202:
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
    [
        (0,registry/* officialSource */.vx)('vagrant'),
        async (type, block) => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(1912), __webpack_require__.e(550)]).then(__webpack_require__.bind(__webpack_require__, 41912))).checksOfVagrantPlugin(type, block),
    ],
]);
/** Whether we can tell of every image of the plugin from `source` whether it still holds. */
function checksEveryImageOf(source) {
    // Vagrant's plugin can also publish to a registry that we cannot ask.
    return CHECKS.has(source) && source !== (0,registry/* officialSource */.vx)('vagrant');
}
/** The built-ins' checks of earlier artifacts, for a block that an official plugin runs. Other plugins have none. */
async function checksOfOfficialPlugin(source, type, block) {
    return (await CHECKS.get(source)?.(type, block)) ?? {};
}

// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var session_redactor = __webpack_require__(83797);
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
// EXTERNAL MODULE: ./src/engine/records/fingerprint/material.ts
var fingerprint_material = __webpack_require__(87531);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/pinned-builds.ts
var pinned_builds = __webpack_require__(54120);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/rendered-text.ts
/** The text of an option after its `{{ }}` calls. Undefined if only the component can render it, so it is no plain path. */
function rendered(text, { interpolator }) {
    try {
        return interpolator.render(text);
    }
    catch {
        return undefined;
    }
}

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
        const filledIn = hidesInputs(step, { settings, interpolator })
            ? await workspace.configure(step.kind, step.use, request)
            : undefined;
        const withPlaceholders = filledIn?.configured;
        configuredSteps.push({ ...step, settings, interpolator, component, withPlaceholders, loginOptions });
    }
    return configuredSteps;
}
/** Whether a `build.*` value may keep the component from telling what else it reads. */
function hidesInputs({ kind, use }, evaluated) {
    const { settings } = evaluated;
    // Any other post-processor names such a path as a blind spot, or has its options searched one by one.
    if (kind !== 'provisioner' && use.type !== 'shell-local')
        return false;
    if (!(0,schema_settings/* isKnown */.qE)(settings))
        return true;
    const isLate = (text) => text.includes('{{') && rendered(text, evaluated) === undefined;
    return use.type === 'shell-local' && (0,fingerprint_material/* textsIn */.Ej)(settings).some(isLate);
}
/** All that the step's component reads. Undefined if the step could not be configured. */
async function inputsOf({ component, withPlaceholders }, context) {
    const inputs = await component?.inputs(context);
    const more = await withPlaceholders?.inputs(context);
    if (inputs === undefined || more === undefined)
        return inputs;
    const files = new Set([...(inputs.files ?? []), ...(more.files ?? [])]);
    const likelyFiles = new Set([...(inputs.likelyFiles ?? []), ...(more.likelyFiles ?? [])]);
    // A blind spot found here may name a placeholder, so it is added only where there is none yet.
    const blindSpots = inputs.blindSpots?.length ? inputs.blindSpots : more.blindSpots;
    return { ...inputs, files: [...files], likelyFiles: [...likelyFiles], blindSpots, writes: more.writes };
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

// EXTERNAL MODULE: ./src/components/vagrant/cloud-box.ts
var cloud_box = __webpack_require__(3607);
;// CONCATENATED MODULE: ./src/engine/records/recorded-boxes.ts




/** How the Vagrant plugin describes a box that it has published. */
const PLUGINS_DESCRIPTION = /^'([^'/]+)': (\S+)$/;
/** Adds the tag that the built-in would have given to a box which the Vagrant plugin has just published. */
async function withBoxTag(artifact, blocks) {
    const [, provider, box] = PLUGINS_DESCRIPTION.exec(artifact.description) ?? [];
    if (artifact.builderId !== cloud_box/* CLOUD_BOX */.k || artifact.tags !== undefined || box === undefined)
        return artifact;
    const [block, ...others] = blocks.filter((each) => textOf('box_tag', each) === box);
    if (block === undefined || others.length > 0)
        return artifact;
    const version = textOf('version', block);
    // `timestamp()` is called anew for each evaluation. Only a version that is the same before and after the build is sure.
    const afterwards = await block.use.evaluate({ known: false, names: undefined }, new diagnostic/* Diagnostics */.r());
    if (version === undefined || version !== textOf('version', afterwards))
        return artifact;
    const parts = [box, version, provider, textOf('architecture', block)].filter(Boolean);
    return { ...artifact, tags: [parts.join('/')] };
}
/**
 * Gives each published Vagrant box a tag that can be looked up. The recorded one may be masked or
 * absent. The options then name the box, and also the version unless that depends on the time or an ignored variable.
 */
function withBoxesNamed(artifacts, steps, redactor) {
    // A password such as "vagrant" masks a part of the kind.
    const isBox = ({ builderId }) => builderId === cloud_box/* CLOUD_BOX */.k || builderId === redactor.redact(cloud_box/* CLOUD_BOX */.k);
    if (!artifacts.some(isBox))
        return [...artifacts];
    const recordedTags = artifacts.filter(isBox).flatMap(({ tags = [] }) => tags);
    const tags = steps.flatMap((step) => {
        const box = textOf('box_tag', step);
        if (box === undefined)
            return [];
        const masked = redactor.redact(box);
        const rests = recordedTags.filter((tag) => tag.startsWith(`${masked}/`)).map((tag) => tag.slice(masked.length));
        if (rests.length > 0 && !rests.join().includes(session_redactor/* MASK */.v))
            return rests.map((rest) => box + rest);
        const version = textOf('version', step);
        return version !== undefined && version === textOf('version', step.pinned) ? `${box}/${version}` : box;
    });
    const boxes = tags.map((tag) => ({ id: '', builderId: cloud_box/* CLOUD_BOX */.k, files: [], tags: [tag] }));
    return [...artifacts.filter((artifact) => !isBox(artifact)), ...boxes];
}
function textOf(option, use) {
    const setting = use.settings.entries.get(option);
    if (setting?.kind !== 'value')
        return undefined;
    const { value } = setting;
    return value.kind === 'string' || value.kind === 'number' ? rendered(value.value.toString(), use) : undefined;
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
        const named = withBoxesNamed(distinct, this.#steps, this.#place.session.redactor);
        const problems = [];
        // A post-processor such as `manifest` hands its input on, so an artifact can be listed twice.
        const unique = new Map(named.map((each) => [JSON.stringify(each), each]));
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
        const hasUnknownPlugin = this.#steps.some(({ inputs }) => inputs.plugin !== undefined && !checksEveryImageOf(sourceOf(inputs)));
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
                const name = recorded.id || (recorded.tags?.[0] ?? 'what it published');
                failures.push(`cannot tell whether ${name} is still there: ${(0,failure/* withoutFullStop */.Qu)((0,failure/* messageOf */.bD)(error))}`);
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

// EXTERNAL MODULE: ./src/engine/records/fingerprint/steps.ts
var fingerprint_steps = __webpack_require__(31175);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/choices/choice.ts
var choice = __webpack_require__(90512);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/choices/hcl-choices.ts + 1 modules
var hcl_choices = __webpack_require__(47127);
// EXTERNAL MODULE: ./src/template/legacy/user-calls.ts
var user_calls = __webpack_require__(48137);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/choices/legacy-choices.ts

const CONDITION = /\{\{-?\s*(?:else\s+)?(?:if|with|range)\s(.*?)-?\}\}/gs;
/** Finds the `{{if}}` actions on an ignored variable in a legacy build's options, and in the variables that those use. */
function legacyChoices(options, variables, ignored) {
    const defaults = new Map();
    for (const { name, default: written } of variables) {
        if (written?.kind === 'string' && !ignored.has(name))
            defaults.set(name, written.value);
    }
    const namesReachedFrom = (texts) => {
        const names = new Set(texts.flatMap(user_calls/* namesUsedIn */.n));
        // A loop over a set also visits what is added during it.
        for (const name of names)
            for (const other of (0,user_calls/* namesUsedIn */.n)(defaults.get(name) ?? ''))
                names.add(other);
        return [...names];
    };
    const texts = [...options, ...namesReachedFrom(options).flatMap((name) => defaults.get(name) ?? [])];
    return texts.sort().flatMap((text) => {
        const deciders = Array.from(text.matchAll(CONDITION), ([, condition = '']) => `{{if ${condition}}}true{{end}}`).filter((decider) => namesReachedFrom([decider]).some((name) => ignored.has(name)));
        const inputs = (0,user_calls/* namesUsedIn */.n)(text).map((name) => `{{user ${JSON.stringify(name)}}}`);
        return deciders.length === 0 ? [] : [{ sources: [text], inputs, namedFiles: [], locals: [], deciders }];
    });
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/choices/build-branches.ts






/** Gives a function that finds the branches of the choices in a build, and in its image's block. */
function branchFinder({ request, options, workspace, }) {
    const { ignoreVars = [], standIns, branches: ofProject = choice/* NO_BRANCHES */.tR } = request.recording ?? {};
    const ignored = new Set([...ignoreVars, ...(standIns?.keys() ?? [])]);
    let hclChoices;
    let withRealValues;
    function choicesOf({ real, steps }, template) {
        if (template.format === 'legacy') {
            if (ignored.size === 0)
                return [];
            const texts = steps.flatMap(({ pinned }) => (0,fingerprint_material/* textsIn */.Ej)(pinned.settings));
            return legacyChoices(texts, template.variables, ignored);
        }
        if (hclChoices === undefined) {
            const uses = template.groups.flatMap(({ builds }) => builds.flatMap(fingerprint_steps/* stepsOf */.B)).map(({ use }) => use);
            const files = [...template.locals, ...uses].map(({ range }) => range.file);
            hclChoices = new hcl_choices/* HclChoices */.K(files, ignored);
        }
        return hclChoices.reaching('source', real.build.builder.range);
    }
    return async (build) => {
        const { pinnedTemplate } = build;
        if (pinnedTemplate === undefined)
            return ofProject;
        const choices = choicesOf(build, pinnedTemplate);
        if (choices.length === 0)
            return ofProject;
        withRealValues ??= workspace.evaluate(options, new diagnostic/* Diagnostics */.r());
        return (0,choice/* joinBranches */.tU)(ofProject, await (0,choice/* branchesOf */.IJ)(choices, pinnedTemplate, await withRealValues));
    };
}

// EXTERNAL MODULE: ./src/engine/records/fingerprint/file-digest.ts + 1 modules
var file_digest = __webpack_require__(86345);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/late-texts.ts
var late_texts = __webpack_require__(39843);
// EXTERNAL MODULE: ./src/system/fs/path-set.ts
var path_set = __webpack_require__(62935);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/system/fs/checkout.ts
var fs_checkout = __webpack_require__(44757);
// EXTERNAL MODULE: ./src/system/fs/is-within.ts
var is_within = __webpack_require__(62981);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/choices/chosen-paths.ts







/**
 * The paths of the checkout that are named in any branch, where a `build.*` value chooses an option of this block.
 * A component is asked about one branch only, so it does not tell of those in the others.
 */
function pathsInBranches(settings, branches, host) {
    const options = unknownOptions(settings);
    const texts = branches.byExpression
        .filter(({ expression }) => options.some((option) => option.includes(expression)))
        .flatMap(({ values }) => values.flatMap((value) => [...(0,values_value/* walkValue */.VE)(value)]))
        .flatMap((value) => (value.kind === 'string' ? value.value : []));
    if (texts.length === 0)
        return [];
    const checkout = (0,fs_checkout/* checkoutOf */.o)(host.cwd) ?? host.cwd;
    // `${path.root}/ci/a.sh` leaves the word `/ci/a.sh`, so each word is also tried from the template's folder.
    const folders = [host.cwd, external_node_path_default().dirname((0,sdk_host/* hostPath */.y)(host, settings.range.file.name))];
    const words = texts.flatMap((text) => text.split(/[^\w./@+-]+/)).filter((word) => /\w/.test(word));
    const paths = words.flatMap((word) => [(0,sdk_host/* hostPath */.y)(host, word), ...folders.map((folder) => external_node_path_default().join(folder, word))]);
    return [...new Set(paths)].filter((file) => (0,is_within/* isWithin */.U)(checkout, file) && external_node_fs_default().existsSync(file));
}
/** As they are written. */
function unknownOptions({ entries }) {
    return [...entries.values()].flatMap((setting) => {
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap(unknownOptions);
        return (0,values_value/* isWhollyKnown */.nH)(setting.value) ? [] : (0,source_file/* textOf */.b6)(setting.place.range);
    });
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/made-paths.ts
// Where the options of a build say that it writes. What is there now is left from an earlier run.






const OUTPUT_OPTION = /^(?:output(?:_(?:dir|directory|file|filename|path))?|target|export_path)$/;
const FIELD = /\{\{\s*\.(\w+)\s*\}\}/g;
const CHECKSUM_TYPES = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];
/** What the post-processors of these types write if they have no `output`. */
const DEFAULT_OUTPUTS = new Map([
    ['checksum', 'packer_{{.BuildName}}_{{.BuilderType}}_{{.ChecksumType}}.checksum'],
    ['compress', 'packer_{{.BuildName}}_{{.BuilderType}}'],
    ['vagrant', 'packer_{{.BuildName}}_{{.Provider}}.box'],
]);
/** The paths are absolute, and may hold the placeholders of a `PathSet`. */
function pathsMadeBy(steps, build, host) {
    const named = steps.flatMap((step) => {
        const pinned = outputsOf(step, step.pinned, build);
        // An earlier run has left its result under a name with another time or id in it.
        return outputsOf(step, step, build).flatMap((text, index) => [text, withAnyNumbers(text, pinned[index] ?? text)]);
    });
    const byDefault = [`output-${build.name}`, 'packer-manifest.json', 'packer_cache'];
    const paths = [...named, ...byDefault].map((file) => (0,sdk_host/* hostPath */.y)(host, file));
    return paths.filter((file) => !(0,is_within/* isWithin */.U)(file, host.cwd) && !(0,path_set/* endsInAnyName */.Ze)(file));
}
function outputsOf({ kind, use: { type } }, evaluated, build) {
    const { settings } = evaluated;
    const pathOf = (text) => withFieldsFilledIn(text, build).flatMap((filledIn) => rendered(filledIn, evaluated) ?? []);
    const valuesOf = (...names) => {
        const entries = new Map([...settings.entries].filter(([name, { kind }]) => names.includes(name) && kind === 'value'));
        return (0,fingerprint_material/* textsIn */.Ej)({ ...settings, entries }).flatMap(pathOf);
    };
    const outputs = valuesOf(...[...settings.entries.keys()].filter((name) => OUTPUT_OPTION.test(name)));
    if (type === 'docker-save')
        return valuesOf('path');
    if (valuesOf('direction').includes('download')) {
        const sources = valuesOf('source', 'sources');
        return [...outputs, ...valuesOf('destination').flatMap((destination) => downloadsTo(destination, sources))];
    }
    const byDefault = kind === 'post-processor' ? DEFAULT_OUTPUTS.get(type) : undefined;
    return outputs.length === 0 && byDefault !== undefined ? pathOf(byDefault) : outputs;
}
function withFieldsFilledIn(text, { name, builderType }) {
    const texts = CHECKSUM_TYPES.map((ChecksumType) => {
        const fields = new Map(Object.entries({ BuildName: name, BuilderType: builderType, ChecksumType }));
        return text.replace(FIELD, (_call, field) => fields.get(field) ?? path_set/* ANY_TEXT */.hm);
    });
    return [...new Set(texts)];
}
/** A folder that single files are downloaded to may hold files of the project as well. */
function downloadsTo(destination, sources) {
    const names = sources.map((source) => source.replace(/^.*[/\\]/, '').replace(/[*?]/g, path_set/* ANY_TEXT */.hm));
    const areNamed = names.length > 0 && names.every((name) => name !== '' && !(0,path_set/* endsInAnyName */.Ze)(name));
    return /[/\\]$/.test(destination) && areNamed ? names.map((name) => external_node_path_default().join(destination, name)) : [destination];
}
/** Replaces the numbers in the part of `real` that differs from `pinned`. */
function withAnyNumbers(real, pinned) {
    if (real === pinned)
        return real;
    let start = 0;
    while (start < real.length && real[start] === pinned[start])
        start++;
    let shared = 0;
    while (shared < real.length - start && real.at(-1 - shared) === pinned.at(-1 - shared))
        shared++;
    return real.replace(/[\da-f]*\d[\da-f]*|\b[a-f]{4,}\b/g, (number, at) => {
        const touchesDifference = at + number.length >= start && at <= real.length - shared;
        return touchesDifference ? path_set/* ANY_NUMBER */.dP : number;
    });
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/outside-files.ts






const NAMES_A_FILE = /(?:^|_)(?:sources?|src|scripts?|files?|upload|include|config|template)(?:_paths?)?$/;
/** These name an output, a place on the guest, or a way to log in, which differs between runners. */
const NOT_AN_INPUT = /^(?:ssh|winrm)_|output|export|target|destination|remote|guest|staging|kube|account|credential|secret|password|token|(?:^|_)(?:log|out|dest|report|download|key|cert|ca|auth|jwt|pid|lock)_/;
/**
 * The files outside the checkout that a plugin's block is likely to read. Such a path may as well be one on the guest,
 * so it is taken only from an option that is named like an input file, and a folder is never taken.
 */
function filesOutsideCheckout(use, host) {
    const direction = textsOf(use.settings, (name) => name === 'direction');
    if (direction.includes('download'))
        return [];
    const checkout = (0,fs_checkout/* checkoutOf */.o)(host.cwd) ?? host.cwd;
    return textsOf(use.settings, (name) => NAMES_A_FILE.test(name))
        .flatMap((text) => rendered(text, use) ?? [])
        .map((text) => (0,sdk_host/* hostPathWithHome */.D)(host, text))
        .filter((file) => !(0,is_within/* isWithin */.U)(checkout, file) && !/^\/(?:proc|sys)\//.test(file) && (0,stat_if_present/* statIfPresent */.N)(file)?.isFile());
}
function textsOf(settings, isWanted) {
    return [...settings.entries].flatMap(([name, setting]) => {
        if (NOT_AN_INPUT.test(name))
            return [];
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap((block) => textsOf(block, isWanted));
        return isWanted(name) ? (0,fingerprint_material/* textsIn */.Ej)({ ...settings, entries: new Map([[name, setting]]) }) : [];
    });
}

// EXTERNAL MODULE: ./src/engine/records/fingerprint/watched-files.ts
var watched_files = __webpack_require__(46492);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/likely-files.ts






/** Of the files that each step is only likely to read, gives those that neither count already nor are made by the build. */
function likelyFilesOf(steps, context, host) {
    const { build, watched, branches } = context;
    const hasAny = ({ inputs }) => inputs.plugin !== undefined || Boolean(inputs.likelyFiles?.length);
    if (branches.values.length === 0 && !steps.some(hasAny))
        return [];
    const pathSetOf = (files) => new path_set/* PathSet */.Qi(files.map((file) => (0,sdk_host/* hostPath */.y)(host, file)));
    const known = pathSetOf([...steps.flatMap(({ inputs }) => inputs.files ?? []), ...pathsMadeBy(steps, build, host)]);
    return steps.map((step, index) => {
        const { likelyFiles = [], plugin } = step.inputs;
        const before = [known, ...steps.slice(0, index).flatMap(({ inputs }) => inputs.writes ?? [])];
        const later = steps.slice(index).flatMap(({ inputs }) => inputs.writes ?? []);
        const listed = pathSetOf(likelyFiles);
        const outside = plugin === undefined ? [] : filesOutsideCheckout(step, host).filter((file) => !listed.includes(file));
        const files = unsettledPaths([...likelyFiles, ...outside], { before, later, watched }, host);
        // Any other built-in says itself that a path depends on the build.
        const isGuessed = plugin !== undefined || step.use.type === 'shell-local';
        const inBranches = isGuessed ? pathsInBranches(step.settings, branches, host) : [];
        const maybeRead = unsettledPaths(inBranches, { before: [...before, ...later, listed], later: [], watched }, host);
        return { step, files, maybeRead };
    });
}
/** The paths to digest for likely files and folders. A folder stays whole unless some of its files are settled. */
function unsettledPaths(likely, { before, later, watched }, host) {
    const named = new Set([...watched.files, ...watched.leftOut]);
    const all = [...before, ...later];
    const isSettled = (file, sets) => named.has(file) || sets.some((paths) => paths.includes(file));
    const found = likely.flatMap((written) => {
        const absolute = (0,sdk_host/* hostPath */.y)(host, written);
        if (isSettled(absolute, before))
            return [];
        const files = (0,watched_files/* filesAt */.T)(absolute);
        if (files[0] === absolute)
            return [written];
        const open = files.filter((file) => !isSettled(file, all));
        // The folder must count in the same way before and after the build has put its result there.
        const isWhole = open.length === files.length && !all.some((paths) => paths.reachInto(absolute));
        return isWhole ? [written] : open;
    });
    return [...new Set(found)];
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
/** The `block` of the part that covers the branches of choices. */
const BRANCHES = 'a branch of a condition';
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
    newMaterial = (portable = this.#portable) => new fingerprint_material/* Material */.im(this.#redactor, { heading: HEADING, portable });
    add(name, material) {
        this.whole.addExact(name.kind);
        this.whole.addMaterial(material);
        const fingerprint = material.openDigest().slice(0, PART_DIGITS);
        this.parts.push({ ...name, fingerprint, masked: material.holdsSecret || undefined, isKnown: material.isKnown });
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

// EXTERNAL MODULE: ./src/engine/records/fingerprint/portable-paths.ts
var portable_paths = __webpack_require__(7308);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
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
    const material = new fingerprint_material/* Material */.im(redactor, { heading: 'packwright fingerprint 1' });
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

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/fingerprint.ts

















/** Digests all that each build of a template is made from. */
async function fingerprintBuilds(template, journal) {
    const { request, workspace } = template;
    const { session } = workspace;
    const { label, watch = [], needs = [], ignoreVars = [] } = request.recording ?? {};
    const paths = new portable_paths/* PortablePaths */.m(session.host, request.path);
    const watched = (0,watched_files/* findWatchedFiles */.n)(watch, session.host);
    const pinnedBuilds = await (0,pinned_builds/* pinBuilds */.HT)(template);
    const branchesOf = branchFinder(template);
    // Configuring a block can make a secret known, and the digests must not depend on which build came first.
    const configured = await Promise.all(pinnedBuilds.map(async (build) => ({
        build,
        steps: await configureSteps(build, workspace, new diagnostic/* Diagnostics */.r()),
        branches: await branchesOf(build),
    })));
    return Promise.all(configured.map(async ({ build, steps, branches }) => {
        const place = { session, journal, build: build.real.info };
        const fingerprinter = new Fingerprinter(session, paths);
        fingerprinter.addOutline(build, ignoreVars.length > 0);
        const seen = [];
        for (const step of steps) {
            const inputs = await fingerprinter.addStep(step, () => withRunContext(place, (context) => inputsOf(step, context)));
            seen.push({ ...step, inputs });
        }
        await fingerprinter.addWatched(watched);
        await fingerprinter.addLikelyFiles(seen, { build: place.build, watched, branches });
        fingerprinter.addNeeds(needs);
        const digestWithoutBranches = fingerprinter.addBranches(branches);
        const { list, blindSpots, unseenBlocks, exceedsVersion1 } = fingerprinter;
        const isAsReleased = watch.length + needs.length + ignoreVars.length + unseenBlocks.length === 0 && !exceedsVersion1;
        const findLate = seen[0]?.inputs.findLateBlindSpots;
        return {
            ...session.redacted({ build: place.build.fullName, label, parts: list.parts, blindSpots, unseenBlocks }),
            position: build.real.build.position,
            digest: list.whole.digest(),
            digestWithoutBranches,
            holdsSecret: list.whole.holdsSecret,
            findLateBlindSpots: findLate && (async () => session.redacted(await findLate())),
            completeArtifact: (artifact) => withBoxTag(artifact, seen),
            releasedDigest: async () => (isAsReleased ? releasedFingerprint(build.name, seen, session) : undefined),
            checker: new ArtifactChecker(seen, place),
        };
    }));
}
class Fingerprinter {
    list;
    blindSpots = [];
    unseenBlocks = [];
    /** Whether something counts that version 1 of the format did not see, even among the steps that it covered. */
    exceedsVersion1 = false;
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
        const { title: block, kind, use } = step;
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
        await this.#addFilesOf(step, files);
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
    /** They come after all other files, so that one which counts already does not change the digest. */
    async addLikelyFiles(steps, context) {
        for (const { step, files, maybeRead } of likelyFilesOf(steps, context, this.#session.host)) {
            this.exceedsVersion1 ||= files.length > 0;
            await this.#addFilesOf(step, files);
            for (const file of maybeRead) {
                this.blindSpots.push(`a "build" value decides whether ${step.title} reads ${this.#paths.shown(file)}`);
            }
        }
    }
    /** Returns the digest without them, if that sees all that this run would build. */
    addBranches({ values, standInsAgree }) {
        if (values.length === 0)
            return undefined;
        const digestWithout = standInsAgree ? this.list.whole.digest() : undefined;
        const material = this.list.newMaterial();
        for (const value of values)
            material.addValue(value);
        this.list.add({ kind: 'block', block: BRANCHES, name: '' }, material);
        return digestWithout;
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
            this.blindSpots.push(`the inputs of ${title} could not be seen: ${(0,failure/* withoutFullStop */.Qu)((0,failure/* messageOf */.bD)(error))}`);
            return undefined;
        }
    }
    /** Options that only say how to log in are left out, so short-lived credentials do not force a rebuild. */
    #addOptions({ title: block, handling, pinned, loginOptions }, files) {
        const portable = (text) => files.has(text) ? this.#paths.ofWrittenFile(text) : this.#paths.inText(text);
        for (const [name, setting] of (0,fingerprint_material/* sortedEntries */.CA)(pinned.settings)) {
            if (loginOptions.has(name))
                continue;
            const material = this.list.newMaterial(portable);
            material.addExact(name);
            material.addSetting(setting, pinned.interpolator);
            const texts = (0,fingerprint_material/* textsIn */.Ej)({ ...pinned.settings, entries: new Map([[name, setting]]) });
            for (const value of texts.flatMap((text) => (0,late_texts/* variablesBehindData */.W)(text, pinned.interpolator))) {
                material.add(value);
                this.exceedsVersion1 = true;
            }
            this.list.add({ kind: 'option', block, name }, material);
        }
        if (handling !== undefined)
            this.list.addText({ kind: 'option', block, name: handling[0] }, handling.join(' '));
    }
    async #addFilesOf(step, files) {
        const written = (0,fingerprint_material/* textsIn */.Ej)(step.settings);
        const { userVariables } = step.pinned.interpolator;
        for (const file of files) {
            // A path that an option spells out is covered there, with the time and the ignored variables pinned.
            const isSpeltOut = written.some((text) => text === file || rendered(text, step) === file);
            await this.#addPath(step.title, file, { countsName: !isSpeltOut, userVariables });
        }
    }
    async #addPath(block, file, { countsName, userVariables }) {
        const { host, signal, redactor } = this.#session;
        const { newMaterial } = this.list;
        const shown = this.#paths.shown(file);
        try {
            const entries = await (0,file_digest/* digestPath */.G)((0,sdk_host/* hostPath */.y)(host, file), { signal, redactor, newMaterial, userVariables });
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

// EXTERNAL MODULE: ./src/system/elapsed-text.ts
var elapsed_text = __webpack_require__(65877);
;// CONCATENATED MODULE: ./src/engine/records/differences.ts

/** Says, in a sentence each, how the parts of a build differ from those of its record. Unknown parts are passed over. */
function differences({ parts, unseenBlocks }, recorded) {
    const before = new Set(recorded.map(keyOf));
    // Two parts can have one key, as when a file counts both by itself and as one of a role's.
    const digests = new Set(recorded.map((part) => keyOf(part) + part.fingerprint));
    const now = new Set(parts.map(keyOf));
    const added = parts.filter((part) => !before.has(keyOf(part)));
    const removed = recorded.filter((part) => !now.has(keyOf(part)));
    const changed = parts.filter((part) => before.has(keyOf(part)) && !digests.has(keyOf(part) + part.fingerprint));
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
/**
 * For a run that lacks a secret. That run cannot mask the secret as the recorded build did, so a part that held one may
 * differ for this reason alone. It gives the subjects of those parts, and both sides without them.
 */
function setMaskedPartsAside(parts, recorded) {
    const now = new Map(parts.map((part) => [keyOf(part), part.fingerprint]));
    const before = new Set(recorded.map(keyOf));
    const added = parts.filter((part) => !before.has(keyOf(part)));
    const inDoubt = new Set();
    const subjects = [];
    for (const part of recorded) {
        const digest = now.get(keyOf(part));
        const unmasked = digest === undefined ? added.filter((other) => isMaskedFormOf(part, other)) : [];
        const differsByMask = part.masked === true && digest !== undefined && digest !== part.fingerprint;
        if (!differsByMask && unmasked.length === 0)
            continue;
        for (const each of [part, ...unmasked])
            inDoubt.add(keyOf(each));
        subjects.push(subjectOf(part));
    }
    const isCertain = (part) => !inDoubt.has(keyOf(part));
    return { subjects, parts: parts.filter(isCertain), recorded: recorded.filter(isCertain) };
}
function isMaskedFormOf(recorded, part) {
    const pieces = keyOf(recorded).split(session_redactor/* MASK */.v);
    if (pieces.length === 1)
        return false;
    const pattern = pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.+');
    return new RegExp(`^${pattern}$`).test(keyOf(part));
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
        return { action: 'build', reason: 'changed', reasons: [...pending, ...changesSince(found, fingerprint, policy)] };
    }
    const doubts = [
        ...parts.filter(({ isKnown }) => !isKnown).map((part) => unknownValueDoubt(subjectOf(part))),
        ...blindSpots.map(blindSpotDoubt),
    ];
    if (doubts.length > 0 && maxAgeMilliseconds === undefined) {
        const changes = isSame ? [] : changesSince(found, fingerprint, policy);
        return { action: 'build', reason: 'blind-spots', reasons: [...new Set([...changes, ...doubts])] };
    }
    const record = isSame ? found : await findByOlderDigest(fingerprint, store);
    if (record === undefined)
        return notBuiltYet(found, fingerprint, policy, doubts);
    const tooOld = whyTooOld(record, maxAgeMilliseconds ?? Infinity);
    if (tooOld !== undefined)
        return { action: 'build', reason: 'too-old', reasons: [tooOld] };
    if (maxAgeMilliseconds === undefined) {
        const late = await lateBlindSpotsOf(record, fingerprint);
        if (late.length > 0)
            return { action: 'build', reason: 'blind-spots', reasons: late.map(blindSpotDoubt) };
    }
    const problems = await resultProblems(record, fingerprint, policy);
    if (problems.length > 0)
        return { action: 'build', reason: 'result-gone', reasons: problems };
    return { action: 'skip', reason: 'unchanged', ageMilliseconds: Date.now() - record.builtAt, record };
}
/** A resumed build holds what its reused steps downloaded, so it is as old as the first of those. */
function whyTooOld({ builtAt, reusedStepsRanAt = builtAt }, limit) {
    const now = Date.now();
    if (now - builtAt >= limit)
        return `it is unchanged, and was built ${(0,elapsed_text/* elapsedText */.Q)(now - builtAt)} ago`;
    if (now - reusedStepsRanAt < limit)
        return undefined;
    return `it is unchanged, but it was resumed from steps that ran ${(0,elapsed_text/* elapsedText */.Q)(now - reusedStepsRanAt)} ago`;
}
/** A record of an earlier release does not list them. What that build fetched may still be on this machine. */
async function lateBlindSpotsOf(record, { findLateBlindSpots }) {
    if (record.lateBlindSpots !== undefined)
        return record.lateBlindSpots;
    const found = await findLateBlindSpots?.();
    return found?.wasExamined ? found.sentences : [];
}
function blindSpotDoubt(spot) {
    return `cannot tell whether the image would change, since ${spot}`;
}
/** Why the record's artifacts can no longer stand for the build, although its inputs are the same. */
async function resultProblems(record, fingerprint, policy) {
    const { store, needsLocalResults = false } = policy;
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
    return [...changesSince(latest, fingerprint, policy), ...problems];
}
function unknownValueDoubt(subject) {
    return `cannot tell whether ${subject} changed, since it needs a secret or another value that is not at hand`;
}
async function findByOlderDigest(fingerprint, store) {
    const { build: name, label, digestWithoutBranches } = fingerprint;
    if (digestWithoutBranches !== undefined) {
        const found = await store.find({ name, label, fingerprint: digestWithoutBranches });
        return found?.fingerprint === digestWithoutBranches ? found : undefined;
    }
    if (store.findReleased === undefined)
        return undefined;
    const digest = await fingerprint.releasedDigest();
    const record = digest === undefined ? undefined : await store.findReleased(digest);
    return record?.fingerprint === digest ? record : undefined;
}
function notBuiltYet(latest, fingerprint, policy, doubts) {
    if (latest?.parts === undefined) {
        return { action: 'build', reason: 'no-record', reasons: ['nothing has been built from these inputs'] };
    }
    const changes = changesSince(latest, fingerprint, policy);
    const isAllSeen = fingerprint.unseenBlocks.length === 0 && fingerprint.parts.every(({ isKnown }) => isKnown);
    const reasons = isAllSeen ? changes : [...new Set([...changes, ...doubts])];
    if (reasons.length === 0 && policy.lacksSecret)
        reasons.push(unknownValueDoubt('one of its inputs'));
    // Secrets have no part of their own, since its digest would let a guess be confirmed.
    if (reasons.length === 0)
        reasons.push(fingerprint.holdsSecret ? 'a secret changed' : 'one of its inputs changed');
    return { action: 'build', reason: 'changed', reasons };
}
function changesSince(record, fingerprint, { lacksSecret }) {
    if (record?.parts === undefined)
        return [];
    const needsNoBranches = fingerprint.digestWithoutBranches !== undefined && !record.parts.some(({ block }) => block === BRANCHES);
    const current = fingerprint.parts.filter(({ block }) => !needsNoBranches || block !== BRANCHES);
    const { subjects, parts, recorded } = lacksSecret
        ? setMaskedPartsAside(current, record.parts)
        : { subjects: [], parts: current, recorded: record.parts };
    const all = [...differences({ ...fingerprint, parts }, recorded), ...new Set(subjects.map(unknownValueDoubt))];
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
    for (const glob of (0,watched_files/* findWatchedFiles */.n)(watch, workspace.session.host).unmatched) {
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
        const { build, position, label, digest, findLateBlindSpots, completeArtifact } = fingerprint;
        // What is in the builder's way, such as its output folder, may have been left by a build of other inputs.
        const isInTheWay = template.builds.some((each) => each.build.position === position && each.errorsIfRun.length > 0);
        const needsLocalResults = isInTheWay || policy?.needsLocalResults;
        const decision = policy && (await decide(fingerprint, { ...policy, needsLocalResults }, force));
        const parts = fingerprint.parts.map((part) => {
            return {
                kind: part.kind,
                block: part.block,
                name: part.name,
                fingerprint: part.fingerprint,
                masked: part.masked,
            };
        });
        const earlier = decision?.action === 'skip' ? decision.record : undefined;
        const baseId = fingerprint.parts.find(({ kind }) => kind === 'base')?.now;
        const blindSpots = [...fingerprint.blindSpots, ...(earlier?.lateBlindSpots ?? [])];
        const history = { label, fingerprint: digest, parts, baseId, earlier, findLateBlindSpots, completeArtifact };
        examined.push({ ...history, build, position, blindSpots, decision });
    }
    return examined;
}
/** The age, the blind spots and `force` of a build that an earlier job has dealt with were that job's to consider. */
async function decide(fingerprint, policy, force = false) {
    const { ofEarlierJobs } = policy;
    const { build: name, label, digest } = fingerprint;
    // Another project in the same workflow run may have a build of this name, so the name alone does not tell.
    const earlier = await ofEarlierJobs?.find({ name, label, fingerprint: digest });
    if (ofEarlierJobs !== undefined && earlier?.fingerprint === digest) {
        return decideSkip(fingerprint, { ...policy, store: ofEarlierJobs, maxAgeMilliseconds: Infinity });
    }
    return force ? FORCED : decideSkip(fingerprint, policy);
}


/***/ }),

/***/ 90512:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ branchesOf),
/* harmony export */   tR: () => (/* binding */ NO_BRANCHES),
/* harmony export */   tU: () => (/* binding */ joinBranches)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _hcl_values_equality_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84192);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);
// A fingerprint sees a stand-in for each ignored variable, for the time and for each `build.*` value. A condition on one may
// take another branch there than in the build, so all its branches count: an edit of any forces a rebuild, and the value none.




const NO_BRANCHES = { values: [], byExpression: [], standInsAgree: true };
async function branchesOf(choices, pinned, real) {
    const byExpression = [];
    let standInsAgree = true;
    for (const { sources, inputs, namedFiles, locals, deciders } of choices) {
        const values = sources.map((source) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(source));
        byExpression.push({ expression: sources[0] ?? '', values });
        // A branch that is not taken may name a file that does not exist.
        for (const input of inputs)
            values.push((await valueOf(input, pinned)) ?? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)([]));
        for (const file of namedFiles)
            values.push((await valueOf(file, real)) ?? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)([]));
        for (const local of locals) {
            const value = await valueOf(local, pinned);
            if (value !== undefined && (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value))
                values.push(value);
        }
        for (const decider of deciders)
            standInsAgree &&= await isSameIn(decider, pinned, real);
    }
    return { values: byExpression.flatMap(({ values }) => values), byExpression, standInsAgree };
}
function joinBranches(first, second) {
    return {
        values: [...first.values, ...second.values],
        byExpression: [...first.byExpression, ...second.byExpression],
        standInsAgree: first.standInsAgree && second.standInsAgree,
    };
}
async function isSameIn(expression, pinned, real) {
    const pinnedValue = await valueOf(expression, pinned);
    const realValue = await valueOf(expression, real);
    return pinnedValue !== undefined && realValue !== undefined && (0,_hcl_values_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .areEqual */ .t7)(pinnedValue, realValue) === true;
}
async function valueOf(expression, evaluator) {
    const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .Diagnostics */ .r();
    const value = await evaluator.evaluateText(new _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC('<a part of a condition>', expression), problems);
    return problems.hasErrors ? undefined : value;
}


/***/ }),

/***/ 47127:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ HclChoices)
});

// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
;// CONCATENATED MODULE: ./src/engine/records/fingerprint/choices/hcl-expressions.ts
// Lists the expressions of an HCL file, and the parts of an expression, without evaluating anything.





const DECLARATIONS = new Set(['variable', 'variables', 'local', 'locals', 'packer']);
function expressionsOf(file) {
    if (isJson(file))
        return jsonExpressionsOf(file);
    const { blocks } = (0,parse/* parseNative */.RF)(file, new diagnostic/* Diagnostics */.r());
    return {
        locals: blocks.flatMap(localsOf),
        blocks: blocks
            .filter(({ type }) => !DECLARATIONS.has(type))
            .map(({ type, headerRange, body }) => ({ type, header: headerRange, expressions: expressionsIn(body, []) })),
    };
}
function localsOf({ type, labels, body }) {
    const attributes = attributesOf(body);
    if (type === 'locals')
        return attributes.map(({ name, expression }) => [name, expression]);
    return type === 'local' ? attributes.map(({ expression }) => [labels[0]?.text ?? '', expression]) : [];
}
function attributesOf(body) {
    return body.syntax === 'native' ? body.attributes : [];
}
function expressionsIn(body, outerLoops) {
    const attributes = attributesOf(body);
    const loop = attributes.find(({ name }) => name === 'for_each')?.expression;
    const loops = loop === undefined ? outerLoops : [...outerLoops, loop];
    const inBlocks = body.syntax === 'native' ? body.blocks.flatMap((block) => expressionsIn(block.body, loops)) : [];
    return [...attributes.map(({ expression }) => ({ expression, loops })), ...inBlocks];
}
function jsonExpressionsOf(file) {
    const entries = jsonEntries((0,json_expression/* jsonExpression */.Tl)((0,parse/* parseJsonBody */.Y2)(file, new diagnostic/* Diagnostics */.r()).node));
    const inJson = (expression, outerLoops) => {
        const inner = jsonEntries(expression);
        if (inner.length === 0)
            return [{ expression, loops: outerLoops }];
        const loops = [...outerLoops, ...inner.filter(([name]) => name === 'for_each').map(([, loop]) => loop)];
        return inner.flatMap(([, value]) => inJson(value, loops));
    };
    return {
        locals: entries.filter(([type]) => type === 'locals' || type === 'local').flatMap(([, all]) => jsonEntries(all)),
        blocks: entries
            .filter(([type]) => !DECLARATIONS.has(type))
            .map(([type, all]) => ({ type, header: undefined, expressions: inJson(all, []) })),
    };
}
/** The properties of an object, or of the objects in an array. Any other item of an array has an empty name. */
function jsonEntries(expression) {
    if (expression.kind !== 'json')
        return [];
    const { node } = expression;
    if (node.kind === 'object')
        return node.properties.map(({ name, value }) => [name, (0,json_expression/* jsonExpression */.Tl)(value)]);
    if (node.kind !== 'array')
        return [];
    return node.items.flatMap((item) => item.kind === 'object' ? jsonEntries((0,json_expression/* jsonExpression */.Tl)(item)) : [['', (0,json_expression/* jsonExpression */.Tl)(item)]]);
}
/** The node itself and all that is in it. */
function nodesIn(part) {
    if (part === undefined || typeof part === 'string')
        return [];
    return [part, ...(0,syntax_static/* childrenOf */.LU)(part).flatMap(nodesIn)];
}
/** The text of a part of an expression, in a form that can be evaluated by itself. */
function evaluableText({ range }) {
    const text = (0,source_file/* textOf */.b6)(range);
    if (!isJson(range.file))
        return text;
    return text.replace(/\\(?:u[\da-f]{4}|.)/gi, (escape) => JSON.parse(`"${escape}"`));
}
function isJson({ name }) {
    return name.endsWith('.json');
}

;// CONCATENATED MODULE: ./src/engine/records/fingerprint/choices/hcl-choices.ts



/** These functions give only a part of their arguments. */
const SELECTING_FUNCTIONS = new Set(['lookup', 'element', 'slice', 'coalescelist']);
/** These may use an argument for one value and drop it for another, but they seldom decide much. */
const OVERRIDING_FUNCTIONS = new Set(['replace', 'regex_replace', 'merge']);
const CLOCK_AND_CHANCE = new Set(['timestamp', 'legacy_isotime', 'legacy_strftime', 'uuidv4']);
const FILE_FUNCTIONS = new Set(['file', 'filebase64', 'fileexists', 'fileset']);
/** Matches the text of a template file that has a directive, or that selects inside an interpolation. */
const SELECTS_IN_TEMPLATE = /%\{|\$\{[^}]*(?:[?[]|lookup|element|slice|try|coalesce)/;
/**
 * Matches a conditional or a `build.*` value. Without an ignored variable, files that have neither need not be parsed
 * again.
 */
const MAY_HAVE_CONDITION = /\?|%\{|\bbuild(?:\.(?!name\b)|\[)/;
/** Finds the choices in an HCL2 template or in a project file. */
class HclChoices {
    #ignored;
    #locals;
    #blocks;
    constructor(files, ignored) {
        const distinct = [...new Set(files)];
        const mayChoose = ignored.size > 0 || distinct.some(({ text }) => MAY_HAVE_CONDITION.test(text));
        const all = mayChoose ? distinct.map(expressionsOf) : [];
        this.#ignored = ignored;
        this.#locals = new Map(all.flatMap(({ locals }) => locals));
        this.#blocks = all.flatMap(({ blocks }) => blocks);
    }
    /** The choices that can reach one `source` or `image` block, or a block of another type. They are sorted. */
    reaching(ownType, ownHeader) {
        const isOwn = ({ file, start }) => file === ownHeader.file && start === ownHeader.start;
        const inBlocks = this.#blocks
            .filter(({ type, header }) => type !== ownType || header === undefined || isOwn(header))
            .flatMap(({ expressions }) => expressions);
        const locals = this.#localsUsedBy(inBlocks.map(({ expression }) => expression));
        const inLocals = Array.from(locals.values(), (expression) => ({ expression, loops: [] }));
        const choices = [...inBlocks, ...inLocals].flatMap((written) => this.#choicesIn(written));
        return choices.sort((a, b) => (a.sources.join() < b.sources.join() ? -1 : 1));
    }
    #choicesIn({ expression, loops }) {
        const items = (0,syntax_static/* itemsOf */.S3)(expression);
        if (items !== undefined)
            return items.flatMap((item) => this.#choicesIn({ expression: item, loops }));
        const deciders = [
            ...loops.filter((loop) => this.#usesStandIn(loop)).map(hasElements),
            ...nodesIn(expression).flatMap((node) => this.#decidersOf(node)),
        ];
        if (deciders.length === 0)
            return [];
        const locals = this.#localsUsedBy([expression, ...loops]);
        const involved = [expression, ...loops, ...locals.values()];
        const nodes = involved.flatMap(nodesIn);
        const variables = involved.flatMap(syntax_static/* references */.Ft).filter(({ root }) => root === 'var' || root === 'data');
        return [
            {
                sources: involved.map(({ range }) => (0,source_file/* textOf */.b6)(range)),
                inputs: [...variables.map(evaluableText), ...nodes.flatMap(fileReadBy)],
                namedFiles: nodes.filter((node) => this.#readsNamedFile(node)).flatMap(fileReadBy),
                locals: Array.from(locals.keys(), (name) => `local.${name}`),
                deciders,
            },
        ];
    }
    #decidersOf(node) {
        switch (node.kind) {
            case 'conditional':
            case 'if-directive':
                return this.#usesStandIn(node.condition) || this.#usesClockOrChance(node.condition)
                    ? [enclosed(node.condition)]
                    : [];
            case 'for':
            case 'for-directive':
                if (node.kind === 'for' && node.condition && this.#usesStandIn(node.condition))
                    return [enclosed(node)];
                return this.#usesStandIn(node.loop.collection) ? [hasElements(node.loop.collection)] : [];
            case 'traversal':
                return (0,syntax_static/* indexKeys */.nI)(node.steps).some((key) => this.#usesStandIn(key)) ? [enclosed(node)] : [];
            case 'call':
                return this.#decidersOfCall(node);
            default:
                return [];
        }
    }
    #decidersOfCall(call) {
        const [first] = call.args;
        if (this.#readsNamedFile(call))
            return fileReadBy(call);
        if (OVERRIDING_FUNCTIONS.has(call.name))
            return this.#usesStandIn(call) ? ['true'] : [];
        const isSelecting = SELECTING_FUNCTIONS.has(call.name);
        if (first === undefined || !(isSelecting || ['try', 'coalesce', 'templatefile'].includes(call.name)))
            return [];
        if (!this.#usesStandIn(call))
            return [];
        if (isSelecting)
            return [enclosed(call)];
        if (call.name === 'try')
            return call.args.map((argument) => `can(${enclosed(argument)})`);
        if (call.name === 'coalesce')
            return call.args.map((argument) => `${enclosed(call)} == ${enclosed(argument)}`);
        const selects = `can(regex(${JSON.stringify(SELECTS_IN_TEMPLATE.source)}, file(${enclosed(first)})))`;
        return [`${selects} ? ${enclosed(call)} : ""`];
    }
    #readsNamedFile(node) {
        if (node.kind !== 'call')
            return false;
        if (node.name === 'templatefile')
            return node.args.slice(0, 1).some((path) => this.#usesStandIn(path));
        return FILE_FUNCTIONS.has(node.name) && this.#usesStandIn(node);
    }
    #usesClockOrChance(expression) {
        const nodes = [expression, ...this.#localsUsedBy([expression]).values()].flatMap(nodesIn);
        return nodes.some((node) => node.kind === 'call' && CLOCK_AND_CHANCE.has(node.name));
    }
    /** Whether it uses an ignored variable, or a value of the machine that is being built. */
    #usesStandIn(expression) {
        if ((0,syntax_static/* references */.Ft)(expression).some(({ root, path }) => root === 'build' && path[0] !== 'name'))
            return true;
        if (this.#ignored.size === 0)
            return false;
        const involved = [expression, ...this.#localsUsedBy([expression]).values()];
        const isIgnored = ({ root, path: [name] }) => root === 'var' && (name === undefined || this.#ignored.has(name));
        return involved.flatMap(syntax_static/* references */.Ft).some(isIgnored);
    }
    /** Those that are used through other locals are included. */
    #localsUsedBy(expressions) {
        const used = new Map();
        const waiting = [...expressions];
        for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
            const usesOfLocals = (0,syntax_static/* references */.Ft)(next).filter(({ root }) => root === 'local');
            for (const name of usesOfLocals.flatMap(({ path }) => path[0] ?? [...this.#locals.keys()])) {
                const definition = this.#locals.get(name);
                if (definition === undefined || used.has(name))
                    continue;
                used.set(name, definition);
                waiting.push(definition);
            }
        }
        return used;
    }
}
function fileReadBy(node) {
    if (node.kind !== 'call' || node.args[0] === undefined)
        return [];
    if (node.name === 'templatefile')
        return [`file(${enclosed(node.args[0])})`];
    return FILE_FUNCTIONS.has(node.name) ? [enclosed(node)] : [];
}
function hasElements(collection) {
    return `length(${enclosed(collection)}) > 0`;
}
/** The line break ends a heredoc. */
function enclosed(expression) {
    return `(${evaluableText(expression)}\n)`;
}


/***/ }),

/***/ 54120:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HT: () => (/* binding */ pinBuilds),
/* harmony export */   bV: () => (/* binding */ PINNED_ENTROPY),
/* harmony export */   kv: () => (/* binding */ STAND_IN_TEXTS),
/* harmony export */   m_: () => (/* binding */ placeholderValues),
/* harmony export */   p1: () => (/* binding */ standInFor)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _template_model_build_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51267);
/* harmony import */ var _plan_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6074);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31175);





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
        const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
        const evaluated = await workspace.evaluate({ ...options, standIns }, problems, PINNED_ENTROPY);
        // A stand-in can change a build's name, so the builds are found by position and not by `only`.
        const all = evaluated.groups.flatMap((group) => group.builds);
        const cut = (0,_plan_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .selectBuilds */ .wd)(evaluated, { except: request.except }, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r());
        if (problems.all.some(({ severity, code }) => severity === 'error' && code !== 'datasource-failed'))
            continue;
        for (const real of builds) {
            const { position } = real.build;
            const twin = cut.find((build) => build.position === position) ?? all[position];
            if (twin === undefined || found.has(real) || shapeOf(twin) !== shapeOf(real.build))
                continue;
            const pinned = await evaluateSteps(real, twin);
            if (pinned.isPinned)
                found.set(real, { ...pinned, pinnedTemplate: evaluated });
        }
    }
    const unpinned = async (real) => ({
        ...(await evaluateSteps(real, real.build)),
        isPinned: false,
    });
    return Promise.all(builds.map(async (real) => found.get(real) ?? unpinned(real)));
}
/** It names the blocks by their places, since a condition can put one block in place of another of the same type. */
function shapeOf(build) {
    const places = (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .stepsOf */ .B)(build).map(({ title, startsChain, use: { range } }) => {
        return [title, startsChain, range.file.name, range.start];
    });
    return JSON.stringify(places);
}
async function evaluateSteps(real, twin) {
    const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
    const values = placeholderValues(real);
    const twinSteps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .stepsOf */ .B)(twin);
    const steps = [];
    for (const [index, step] of (0,_steps_js__WEBPACK_IMPORTED_MODULE_4__/* .stepsOf */ .B)(real.build).entries()) {
        steps.push({ ...step, pinned: await (twinSteps[index] ?? step).use.evaluate(values, problems) });
    }
    return { real, name: twin.fullName, steps, isPinned: !problems.hasErrors };
}
/**
 * Each `build.*` value gets a placeholder, because an unknown value would make the text around it unknown too.
 * The placeholders are digits, so that they also work where a number is needed.
 */
function placeholderValues({ builder: { generatedNames: names } }) {
    const all = [..._template_model_build_values_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMON_BUILD_VALUES */ .Ae, ...(names ?? [])];
    return { known: true, names, generated: Object.fromEntries(all.map((name, index) => [name, `${index + 1}`])) };
}
function standInFor({ value, default: fallback }, text) {
    const { kind } = value.type;
    if (kind === 'string' || kind === 'dynamic')
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .stringValue */ .r$)(text);
    if (kind === 'number')
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .numberValue */ .Vg)(1);
    if (fallback !== undefined && fallback.kind !== 'null')
        return fallback;
    if (kind === 'bool')
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .boolValue */ .ks)(false);
    return kind === 'map' || kind === 'object' ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .objectValue */ .ZH)([]) : (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .tupleValue */ .kq)([]);
}


/***/ }),

/***/ 31416:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ jsonStringSource),
/* harmony export */   Tl: () => (/* binding */ jsonExpression),
/* harmony export */   ck: () => (/* binding */ jsonKey)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19386);


const BYTES_PER_OFFSET = 16;
function jsonExpression(node) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
    return { kind: 'json', node, range: node.range };
}
function jsonKey({ name, nameRange }) {
    return jsonExpression({ kind: 'string', value: name, range: nameRange });
}
/** Lets a string be parsed as native syntax, with ranges that point into the JSON file despite its escapes. */
function jsonStringSource({ value, range }) {
    const written = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(range).slice(1, -1);
    const offsets = written.length === value.length ? undefined : writtenOffsets(written);
    const inFile = (offset) => range.start + 1 + (offsets?.[offset] ?? offset);
    return { text: value, range: (start, end) => range.file.range(inFile(start), inFile(end)) };
}
/**
 * Maps each offset in a decoded JSON string to its offset in the file. Each escape decodes to exactly one UTF-16 unit.
 */
function writtenOffsets(written) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(BYTES_PER_OFFSET * written.length);
    const offsets = [0];
    for (let at = 0; at < written.length; offsets.push(at)) {
        if (written[at] !== '\\')
            at++;
        else
            at += written[at + 1] === 'u' ? 6 : 2;
    }
    return offsets;
}


/***/ }),

/***/ 47437:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ listItems),
/* harmony export */   Ft: () => (/* binding */ references),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   _v: () => (/* binding */ objectItems),
/* harmony export */   nI: () => (/* binding */ indexKeys),
/* harmony export */   y6: () => (/* binding */ asKeyword)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19386);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10215);
/* harmony import */ var _json_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31416);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88586);





/** The variables that an expression takes from its scope, in source order. Those of its own loops are left out. */
function references(expression) {
    const found = [];
    collect(expression, new Set(), found);
    return found;
}
/** The name, if the expression is one bare name; in JSON, a string that holds one. */
function asKeyword(expression) {
    if (expression.kind === 'variable')
        return expression.name;
    let text = '';
    if (expression.kind === 'literal')
        text = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(expression.range);
    if (expression.kind === 'json' && expression.node.kind === 'string')
        text = expression.node.value.trim();
    return (0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .isName */ .Eo)(text) ? text : undefined;
}
/** The items, if the expression is written as a list. */
function listItems(expression) {
    if (expression.kind === 'tuple')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'array')
        return undefined;
    return expression.node.items.map(_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonExpression */ .Tl);
}
/** The keys and values, if the expression is written as an object. A bare key evaluates to its own name. */
function objectItems(expression) {
    if (expression.kind === 'object')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'object')
        return undefined;
    return expression.node.properties.map((property) => ({
        key: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonKey */ .ck)(property),
        value: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonExpression */ .Tl)(property.value),
    }));
}
/** The items of a list, or the keys and values of an object. Undefined if the expression is written as neither. */
function itemsOf(expression) {
    return listItems(expression) ?? objectItems(expression)?.flatMap(({ key, value }) => [key, value]);
}
function collect(part, bound, found) {
    if (part === undefined || typeof part === 'string')
        return;
    const source = part.kind === 'traversal' ? part.source : part;
    if (source.kind === 'variable') {
        const steps = part.kind === 'traversal' ? part.steps : [];
        if (!bound.has(source.name))
            found.push(referenceTo(source.name, source.range, steps));
        for (const key of indexKeys(steps))
            collect(key, bound, found);
    }
    else if (part.kind === 'for' || part.kind === 'for-directive') {
        collect(part.loop.collection, bound, found);
        const inside = withLoopNames(bound, part.loop);
        for (const child of part.kind === 'for' ? [part.key, part.value, part.condition] : part.body)
            collect(child, inside, found);
    }
    else {
        for (const child of childrenOf(part))
            collect(child, bound, found);
    }
}
/** The expressions and texts directly inside a part. */
function childrenOf(part) {
    switch (part.kind) {
        case 'traversal':
            return [part.source, ...indexKeys(part.steps)];
        case 'call':
            return part.args;
        case 'unary':
            return [part.operand];
        case 'operators':
            return [part.first, ...part.rest.map(({ operand }) => operand)];
        case 'conditional':
            return [part.condition, part.whenTrue, part.whenFalse];
        case 'group':
            return [part.inner];
        case 'template':
            return part.parts;
        case 'if-directive':
            return [part.condition, ...part.whenTrue, ...part.whenFalse];
        case 'for':
            return [part.loop.collection, part.key, part.value, part.condition];
        case 'for-directive':
            return [part.loop.collection, ...part.body];
        case 'json':
        case 'tuple':
        case 'object':
            // A mistake in a JSON string is reported when it is evaluated.
            if (part.kind === 'json' && part.node.kind === 'string')
                return [(0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTemplate */ .QC)((0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonStringSource */ .Ft)(part.node), new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r())];
            return itemsOf(part) ?? [];
        default:
            return [];
    }
}
function referenceTo(root, rootRange, steps) {
    const path = [];
    let range = rootRange;
    for (const step of steps) {
        const name = staticName(step);
        if (name === undefined)
            break;
        path.push(name);
        range = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .spanning */ .Ds)(rootRange, step.range);
    }
    return { root, path, range };
}
function staticName(step) {
    if (step.kind === 'attribute')
        return step.name;
    return step.kind === 'index' && step.key.kind === 'literal' && step.key.value.kind === 'string'
        ? step.key.value.value
        : undefined;
}
function indexKeys(steps) {
    return steps.flatMap((step) => {
        if (step.kind === 'splat')
            return indexKeys(step.each);
        return step.kind === 'index' ? [step.key] : [];
    });
}
function withLoopNames(bound, { keyName, valueName }) {
    return new Set([...bound, valueName, keyName ?? valueName]);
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

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ }),

/***/ 62935:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qi: () => (/* binding */ PathSet),
/* harmony export */   Ze: () => (/* binding */ endsInAnyName),
/* harmony export */   dP: () => (/* binding */ ANY_NUMBER),
/* harmony export */   hm: () => (/* binding */ ANY_TEXT)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _is_within_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62981);


/** Stands in a path for any text within one name. No real path can hold it. */
const ANY_TEXT = '\0';
/** Stands in a path for a run of hexadecimal digits, as in a time, a version or an id. */
const ANY_NUMBER = '\0#';
/** A set of absolute paths, which may hold the placeholders above. A folder stands for all that is in it. */
class PathSet {
    #plain = new Set();
    #patterns = [];
    constructor(files = []) {
        for (const file of files)
            this.add(file);
    }
    add(file) {
        if (!file.includes(ANY_TEXT)) {
            this.#plain.add(file);
            return;
        }
        const source = file
            .split(ANY_NUMBER)
            .map((piece) => piece.split(ANY_TEXT).map(escaped).join('[^/\\\\]*'))
            .join('[\\da-f]+');
        this.#patterns.push({ start: file, matcher: new RegExp(`^${source}(?:$|[/\\\\])`) });
    }
    includes(file) {
        for (let level = file;; level = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(level)) {
            if (this.#plain.has(level))
                return true;
            if (level === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(level))
                return this.#patterns.some(({ matcher }) => matcher.test(file));
        }
    }
    /** Whether any of the paths lies in this folder. */
    reachInto(folder) {
        return [...this.#plain, ...this.#patterns.map(({ start }) => start)].some((file) => (0,_is_within_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .U)(folder, file));
    }
}
/** Whether the last name of a path could be any name at all, so that it says nothing about which file is meant. */
function endsInAnyName(file) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file).replaceAll(ANY_NUMBER, '0');
    return name.includes(ANY_TEXT) && !/[^\W_]/.test(name);
}
function escaped(text) {
    return text.replace(/\W/g, '\\$&');
}


/***/ }),

/***/ 48137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ namesUsedIn)
/* harmony export */ });
/* harmony import */ var _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54827);
/* harmony import */ var _go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5390);


/**
 * Lists the variable names that a text passes to `{{user}}` as literals. Text that does not parse is reported later,
 * when it is rendered.
 */
function namesUsedIn(text) {
    if (!text.includes('{{'))
        return [];
    try {
        return (0,_go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGoTemplate */ .a)(text).calls.flatMap(({ name, literal }) => name === 'user' && literal !== undefined ? [literal] : []);
    }
    catch (error) {
        if (error instanceof _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TemplateError */ .$)
            return [];
        throw error;
    }
}


/***/ })

};
;