"use strict";
exports.id = 5252;
exports.ids = [5252];
exports.modules = {

/***/ 15252:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fingerprintBuilds: () => (/* binding */ fingerprintBuilds)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/template/build-values.ts
var build_values = __webpack_require__(30957);
// EXTERNAL MODULE: ./src/engine/cleanup/cleanup-stack.ts
var cleanup_stack = __webpack_require__(74648);
// EXTERNAL MODULE: ./src/engine/plan/selection.ts
var selection = __webpack_require__(6074);
// EXTERNAL MODULE: ./src/engine/session-ui.ts
var session_ui = __webpack_require__(91993);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/engine/fingerprint/file-digest.ts




/** Covers a file's bytes and whether it is executable, or all that is under a folder. Times and owners are left out. */
async function digestOfPath(file, signal) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    await addPath(hash, file, new Set(), signal);
    return hash.digest('hex');
}
async function addPath(hash, file, ancestors, signal) {
    const stat = await external_node_fs_default().promises.stat(file).catch((error) => {
        if ((0,failure/* codeOf */.$N)(error) === 'ENOENT')
            return undefined;
        throw error;
    });
    if (stat?.isFile()) {
        hash.update(`file ${stat.size} ${stat.mode & 0o100}\0`);
        for await (const chunk of external_node_fs_default().createReadStream(file, { signal }))
            hash.update(chunk);
        return;
    }
    const real = stat?.isDirectory() ? await external_node_fs_default().promises.realpath(file) : undefined;
    if (real === undefined || ancestors.has(real)) {
        hash.update('nothing\0');
        return;
    }
    // Git's own files differ in every checkout.
    const names = (await external_node_fs_default().promises.readdir(file)).filter((name) => name !== '.git').sort();
    hash.update(`folder ${names.length}\0`);
    for (const name of names) {
        hash.update(`${name}\0`);
        await addPath(hash, external_node_path_default().join(file, name), new Set([...ancestors, real]), signal);
    }
}

// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/engine/redactor.ts
var redactor = __webpack_require__(61916);
;// CONCATENATED MODULE: ./src/engine/fingerprint/material.ts




/** Changing what goes into a fingerprint means a new version, which rebuilds everything once. */
const FINGERPRINT_VERSION = 1;
/**
 * Secrets reach the digest through this many bytes only. A changed secret is then missed once in 65,536 times, and a
 * guess at a secret cannot be confirmed, since every 65,536th wrong guess fits as well.
 */
const SECRET_BYTES = 2;
/** Gathers what a build is made from, keeping secrets apart from the rest. */
class Material {
    #redactor;
    #open = (0,external_node_crypto_.createHash)('sha256').update(`packwright fingerprint ${FINGERPRINT_VERSION}`);
    #secret = [];
    constructor(redactor) {
        this.#redactor = redactor;
    }
    add(text, sensitive = false) {
        const redacted = this.#redactor.redact(text);
        const open = sensitive && redacted === text ? redactor/* MASK */.v : redacted;
        this.#open.update(`${open.length}:${open}`);
        if (open !== text)
            this.#secret.push(text);
    }
    /** Options that only say how to log in are left out, so short-lived credentials do not force a rebuild. */
    addSettings(settings, interpolator, schema) {
        for (const [name, setting] of [...settings.entries].sort(([a], [b]) => (0,value/* compareStrings */.Kt)(a, b))) {
            if (schema?.[name]?.sensitive)
                continue;
            this.add(name);
            if (setting.kind === 'value')
                this.#addValue(setting.value, false, interpolator);
            else
                for (const block of setting.blocks)
                    this.addSettings(block, interpolator, undefined);
        }
        this.add('end');
    }
    digest() {
        const open = this.#open.digest();
        const secret = this.#secret.length === 0 ? '' : (0,external_node_crypto_.scryptSync)(JSON.stringify(this.#secret), open, SECRET_BYTES);
        return (0,external_node_crypto_.createHash)('sha256').update(open).update(secret).digest('hex');
    }
    #addValue(value, insideSensitive, interpolator) {
        const sensitive = insideSensitive || value.sensitive === true;
        this.add(value.kind);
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
    /** Both as written and as rendered: the component may have data of its own for `{{ }}` that we lack here. */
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

;// CONCATENATED MODULE: ./src/engine/fingerprint/fingerprint.ts









const PINNED_TIME = new Date('2020-01-02T03:04:05Z');
const PINNED_ENTROPY = {
    startedAt: PINNED_TIME,
    now: () => PINNED_TIME,
    randomBytes: (length) => new Uint8Array(length).fill(0x5a),
};
/** Evaluates the template once more with the clock and the random source pinned, and digests what comes out. */
async function fingerprintBuilds(planned, request, options, workspace, journal) {
    const problems = new diagnostic/* Diagnostics */.r();
    const pinned = (0,selection/* selectBuilds */.w)(await workspace.evaluate(options, problems, PINNED_ENTROPY), request, problems);
    const isComparable = !problems.hasErrors && pinned.length === planned.length;
    return Promise.all(planned.map(async (real, index) => {
        const fingerprinter = new Fingerprinter(real, workspace, journal);
        if (!isComparable)
            fingerprinter.blindSpots.push('its configuration depends on the time or on chance');
        await fingerprinter.addBuild((isComparable ? pinned[index] : undefined) ?? real.build);
        return workspace.session.redactor.redactData({
            build: real.info.fullName,
            digest: fingerprinter.material.digest(),
            blindSpots: fingerprinter.blindSpots,
        });
    }));
}
class Fingerprinter {
    material;
    blindSpots = [];
    #real;
    #workspace;
    #journal;
    #values;
    constructor(real, workspace, journal) {
        this.#journal = journal;
        this.material = new Material(workspace.session.redactor);
        this.#real = real;
        this.#workspace = workspace;
        const names = real.builder.generatedNames;
        // Stand-ins and not unknowns, which would hide the text around them. They also pass for numbers.
        const generated = Object.fromEntries([...build_values/* COMMON_BUILD_VALUES */.Ae, ...(names ?? [])].map((name, index) => [name, `${index + 1}`]));
        this.#values = { known: true, names, generated };
    }
    async addBuild(build) {
        const { material } = this;
        material.add(build.fullName);
        await this.#addUse('builder', build.builder);
        for (const use of build.provisioners) {
            material.add(`continue_on_error ${String(use.continueOnError)}`);
            await this.#addUse('provisioner', use);
        }
        for (const chain of build.postProcessorChains) {
            material.add('chain');
            for (const use of chain) {
                material.add(`keep_input_artifact ${String(use.keepInputArtifact)}`);
                await this.#addUse('post-processor', use);
            }
        }
    }
    async #addUse(kind, use) {
        const { material } = this;
        const { host, signal, redactor } = this.#workspace.session;
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const { settings, interpolator } = await use.evaluate(this.#values, diagnostics);
        // Checked as when planning: files that an earlier step makes do not exist yet.
        const values = { known: false, names: this.#values.names };
        const planned = await this.#workspace.configure(kind, use, { build: this.#real.info, values, diagnostics });
        material.add(`${kind} ${use.type}`);
        material.addSettings(settings, interpolator, planned.component?.reference?.schema);
        const { info: build } = this.#real;
        const ui = new session_ui/* SessionUi */.N(this.#workspace.session, { build: build.fullName });
        const cleanups = new cleanup_stack/* CleanupStack */.z(this.#journal, redactor.redact(build.fullName), {
            host,
            ui,
            signal: new AbortController().signal,
        });
        try {
            const component = planned.configured ?? (kind === 'builder' ? this.#real.builder : undefined);
            const inputs = await component?.inputs({ host, ui, signal, build, cleanups });
            if (inputs === undefined)
                this.blindSpots.push(`the files that ${kind} "${use.type}" reads are not known`);
            else
                await this.#addInputs(kind, use, inputs);
        }
        catch (error) {
            signal.throwIfAborted();
            this.blindSpots.push(`the inputs of ${kind} "${use.type}" could not be seen: ${(0,failure/* messageOf */.bD)(error)}`);
        }
        finally {
            await cleanups.unwind('succeeded');
        }
    }
    async #addInputs(kind, { type }, { files = [], base, plugin }) {
        const { host, signal } = this.#workspace.session;
        this.material.add(plugin ?? 'built-in');
        for (const file of files)
            this.material.add(await digestOfPath((0,sdk_host/* hostPath */.y)(host, file), signal));
        if (kind !== 'builder')
            return;
        if (base !== undefined)
            this.material.add(base);
        else
            this.blindSpots.push(`the image that ${plugin === undefined ? 'the' : "the plugin's"} builder "${type}" starts from is not visible`);
    }
}


/***/ })

};
;