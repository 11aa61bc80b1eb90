"use strict";
exports.id = 3653;
exports.ids = [3653];
exports.modules = {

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

/***/ 84445:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withoutConcealedText),
/* harmony export */   U: () => (/* binding */ readConcealing)
/* harmony export */ });
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19386);


const WORD = /[\p{L}\p{N}]+/gu;
const LONGEST_QUOTE = 100;
/**
 * Makes a problem from a parser or an evaluator safe to show. These quote the text that they stopped at, and the
 * redactor cannot know a secret that did not parse. So if the line is concealed, we remove each sentence that
 * repeats its text.
 */
function withoutConcealedText(problem) {
    const { subject, detail } = problem;
    if (!subject?.file.isConcealed(subject))
        return problem;
    const text = (0,_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(subject);
    const { column } = subject.file.position(subject.start);
    // A message about an index or an attribute also names the value before it, though never the argument.
    const before = subject.file.text.slice(subject.start - Math.min(column - 1, LONGEST_QUOTE), subject.start);
    const words = new Set(`${before.replace(/^\s*[\w-]+\s*=/, '')} ${text}`.match(WORD));
    const repeatsText = (sentence) => sentence.includes(`"${text}"`) || (sentence.match(WORD) ?? []).some((word) => words.has(word));
    const kept = detail.split(/(?<=[.?]) (?=[A-Z"])/).filter((sentence) => !repeatsText(sentence));
    const note = `The mistake is at column ${column}. The text is not shown, since it may hold a secret.`;
    return { ...problem, detail: [...kept, note].join(' ') };
}
/** Runs `read` and passes the file to `conceal`, even if it could not be decoded, before any problem is reported. */
function readConcealing(read, conceal, diagnostics) {
    const problems = new _diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r();
    const file = read(problems);
    const seen = file ?? problems.all[0]?.subject?.file;
    if (seen !== undefined)
        conceal(seen, file !== undefined);
    diagnostics.addAll(problems.all);
    return file;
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

/***/ 85673:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ ComponentResolver),
  J: () => (/* binding */ isSetAside)
});

// EXTERNAL MODULE: ./src/components/registry.ts + 7 modules
var registry = __webpack_require__(27844);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/plugins/well-known.ts
var well_known = __webpack_require__(93004);
// EXTERNAL MODULE: ./src/sdk/hints.ts
var hints = __webpack_require__(7966);
;// CONCATENATED MODULE: ./src/engine/plan/missing-plugins.ts


const NOT_CHECKED = 'The blocks that use it were not checked.';
/** Reports each absent plugin once: as an error, or as a warning under `-skip-missing-plugins`. */
class MissingPlugins {
    #areSkipped;
    #hints;
    #reported = new Set();
    constructor(areSkipped, hints) {
        this.#hints = hints;
        this.#areSkipped = areSkipped;
    }
    /** Whether a plugin is missing that may not be skipped. From then on no plugin starts and no data source is read. */
    get stopsTheRun() {
        return !this.#areSkipped && this.#reported.size > 0;
    }
    /** For an entry of `required_plugins` that is honoured. */
    reportRequired(requirement, passedOver, diagnostics) {
        const { name, source, range } = requirement;
        const { init, preferBuiltin } = this.#hints;
        const builtIns = (0,registry/* standsInFor */.ex)(source) ? ` With ${preferBuiltin}, the built-in components stand in for it.` : '';
        const facts = [notInstalled(requirement), ...passedOver];
        this.#report(name, facts, (0,hints/* asSentence */.K)(init) + builtIns, { subject: range }, diagnostics);
    }
    /** For an entry that `-prefer-builtin` set aside, and that a block turns out to need. */
    reportSetAside(requirement, { reason, subject }, passedOver, diagnostics) {
        const facts = [reason, notInstalled(requirement), ...passedOver];
        this.#report(requirement.name, facts, this.#hints.initForVariables, { subject }, diagnostics);
    }
    /** For a plugin that the template does not require. `heading` replaces "Missing plugin" in an error. */
    reportUnrequired(plugin, { reason, subject }, details, diagnostics) {
        const facts = [reason, `It needs the plugin ${plugin.source}, which is not installed.`, ...details.passedOver];
        const heading = this.#areSkipped ? undefined : details.heading;
        this.#report(plugin.source, facts, details.advice, { subject, ...heading }, diagnostics);
    }
    /** For a type whose plugin we do not know, under `-skip-missing-plugins`. */
    reportUnnamed(type, subject, diagnostics) {
        const name = type.replace(/-.*/, '');
        this.#report(name, [`No plugin "${name}" is installed.`], NOT_CHECKED, { subject }, diagnostics);
    }
    #report(key, facts, advice, rest, diagnostics) {
        if (this.#reported.has(key))
            return;
        this.#reported.add(key);
        diagnostics.add({
            severity: this.#areSkipped ? 'warning' : 'error',
            code: 'missing-plugin',
            summary: 'Missing plugin',
            detail: [...facts, this.#areSkipped ? NOT_CHECKED : advice].join(' '),
            ...rest,
        });
    }
}
function notInstalled({ source, version }) {
    return `The plugin ${source}${version === '' ? '' : ` (${version})`} is not installed.`;
}
/** How to get a plugin that the template does not require. A legacy template cannot require one. */
function installAdvice({ name, source, version }, format, hints) {
    if (format === 'legacy')
        return hints.installPlugin(source);
    return [
        `Add this to the template, and ${hints.init}:`,
        '',
        '  packer {',
        '    required_plugins {',
        `      ${name} = {`,
        `        source  = "${source}"`,
        `        version = "${version}"`,
        '      }',
        '    }',
        '  }',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/engine/plan/component-resolver.ts





/** Packer's core components that Packwright does not have. */
const NOT_SUPPORTED = /^(?:provenance|sbom-generate|verify-attestation|hcp-.*)$/;
/** Whether `-prefer-builtin` or `-resume` sets this requirement aside until a block needs the plugin. */
function isSetAside({ source }, { preferBuiltin, resuming }) {
    return (preferBuiltin === true && (0,registry/* standsInFor */.ex)(source)) || (resuming !== undefined && (0,registry/* canResumeInPlaceOf */.Hz)(source));
}
/** Decides what provides each type of component: the core, then required plugins, then built-ins, then any plugin. */
class ComponentResolver {
    #requirements;
    #honoured;
    #skipsMissing;
    #finder;
    #missing;
    #hints;
    constructor(requirements, options, finder, hints) {
        this.#requirements = requirements;
        this.#honoured = requirements.filter((requirement) => !isSetAside(requirement, options));
        this.#skipsMissing = options.skipMissingPlugins ?? false;
        this.#finder = finder;
        this.#missing = new MissingPlugins(this.#skipsMissing, hints);
        this.#hints = hints;
    }
    /** Whether a missing plugin has been reported as an error. */
    get lacksPlugin() {
        return this.#missing.stopsTheRun;
    }
    /** Reports the honoured requirements that no installed plugin meets. */
    async checkRequirements(diagnostics) {
        const outcomes = await Promise.all(this.#honoured.map(async (requirement) => ({ requirement, why: await this.#finder.whyUnmet(requirement) })));
        for (const { requirement, why } of outcomes) {
            if (why !== undefined)
                this.#missing.reportRequired(requirement, why, diagnostics);
        }
    }
    /** The type as its plugin names it: `amazon-ebs` for `aws-ebs`, where `required_plugins` calls that plugin `aws`. */
    withoutAlias(type) {
        const alias = this.#requirements.find(({ name }) => (0,requirement/* isTypeOf */._I)(name, type));
        return alias === undefined ? type : (0,requirement/* pluginName */.NQ)(alias.source) + type.slice(alias.name.length);
    }
    /** Returns undefined when nothing provides the type. That has then been reported, here or earlier. */
    async resolve(lookup) {
        const { kind, use, diagnostics } = lookup;
        const honoured = this.#honoured.filter(({ name }) => (0,requirement/* isTypeOf */._I)(name, use.type));
        const builtInType = honoured.length > 0 ? use.type : this.withoutAlias(use.type);
        const builtIn = (0,registry/* builtIns */.b3)(kind).find(({ type }) => type === builtInType);
        if (builtIn !== undefined && builtIn.plugin === undefined)
            return loaded(builtIn);
        const required = await this.#finder.inRequired(honoured, kind, use.type);
        if (required.component !== undefined)
            return { component: required.component, isBuiltIn: false };
        if (required.unmet !== undefined)
            return undefined;
        if (builtIn !== undefined)
            return loaded(builtIn);
        if (NOT_SUPPORTED.test(use.type)) {
            const detail = `"${use.type}" is not supported by Packwright.`;
            diagnostics.error('unsupported-component', `Unsupported ${kind}`, detail, use.typeRange);
            return undefined;
        }
        const search = await this.#search(lookup);
        if (search.component !== undefined)
            return { component: search.component, isBuiltIn: false };
        await this.#reportUnknown(lookup, search);
        return undefined;
    }
    /** The plugin that could take a built-in's block, if it is installed. Its absence is not reported. */
    async installedPlugin(lookup) {
        const { component } = await this.#search(lookup);
        return component && { component, isBuiltIn: false };
    }
    /** The plugin that has to take a block because its built-in cannot. Its absence is reported. */
    async neededPlugin(lookup, need) {
        const search = await this.#search(lookup);
        if (search.component !== undefined)
            return { component: search.component, isBuiltIn: false };
        if (!this.#reportAbsent(lookup, search, need, (0,well_known/* wellKnownPlugin */.p)(lookup.use.type))) {
            const detail = [need.reason, ...lackingIn(search, lookup.kind)].join(' ');
            lookup.diagnostics.error('unsupported-option', `Unsupported ${lookup.kind}`, detail, need.subject);
        }
        return undefined;
    }
    /** A plugin that the template requires is used at the required version only, whatever the template calls it. */
    #search({ kind, use, diagnostics }) {
        const byName = this.#requirements.filter(({ name }) => (0,requirement/* isTypeOf */._I)(name, use.type));
        const bySource = this.#requirements.filter(({ source }) => (0,requirement/* isTypeOf */._I)((0,requirement/* pluginName */.NQ)(source), use.type));
        const requirements = byName.length > 0 ? byName : bySource;
        return requirements.length > 0
            ? this.#finder.inRequired(requirements, kind, use.type)
            : this.#finder.inAny(kind, use.type, diagnostics);
    }
    /** Reports the plugin that should have had the type, and returns true, if it is not installed. */
    #reportAbsent({ kind, use, format, diagnostics }, { unmet, searched, passedOver }, need, known) {
        if (unmet !== undefined) {
            this.#missing.reportSetAside(unmet, need, passedOver, diagnostics);
            return true;
        }
        if (known === undefined || searched.length > 0)
            return false;
        const heading = (0,registry/* standsInFor */.ex)(known.source)
            ? undefined
            : { code: 'unknown-component', summary: `Unknown ${kind} type "${use.type}"` };
        const advice = installAdvice(known, format, this.#hints);
        this.#missing.reportUnrequired(known, need, { passedOver, advice, heading }, diagnostics);
        return true;
    }
    async #reportUnknown(lookup, search) {
        const { kind, use, format, diagnostics } = lookup;
        const hint = (0,suggestion/* didYouMean */.a)(use.type, await this.#typesOnOffer(kind, search));
        const known = (0,well_known/* wellKnownPlugin */.p)(use.type);
        // A near miss of a built-in's name is a mistake that installing a plugin would not cure.
        if (hint === '' || (known !== undefined && !(0,registry/* standsInFor */.ex)(known.source))) {
            const need = { reason: `No built-in provides the ${kind} "${use.type}".`, subject: use.typeRange };
            if (this.#reportAbsent(lookup, search, need, known))
                return;
        }
        const isMistake = hint !== '' || search.searched.length > 0;
        if (this.#skipsMissing && !isMistake) {
            this.#missing.reportUnnamed(use.type, use.typeRange, diagnostics);
            return;
        }
        const { requireSomePlugin, installSomePlugin } = this.#hints;
        const advice = isMistake ? hint : ` ${format === 'hcl2' ? requireSomePlugin : installSomePlugin}`;
        const detail = [`No built-in or installed plugin provides it.${advice}`, ...lackingIn(search, kind)].join(' ');
        diagnostics.error('unknown-component', `Unknown ${kind} type "${use.type}"`, detail, use.typeRange);
    }
    /** Every type that a misspelt one could have been meant as. */
    async #typesOnOffer(kind, search) {
        const { typesOf } = await Promise.all(/* import() */[__webpack_require__.e(6384), __webpack_require__.e(5312)]).then(__webpack_require__.bind(__webpack_require__, 86023));
        const plugins = [...search.searched];
        for (const requirement of this.#honoured) {
            const { searched } = await this.#finder.inRequired([requirement], kind, requirement.name);
            plugins.push(...searched);
        }
        return [...(0,registry/* builtIns */.b3)(kind).map(({ type }) => type), ...plugins.flatMap((named) => [...typesOf(named, kind).keys()])];
    }
}
/** Sentences that say which plugins were searched in vain. */
function lackingIn({ searched, passedOver }, kind) {
    const lacking = searched.map(({ plugin }) => `The plugin ${plugin.source} v${plugin.version} has no such ${kind}.`);
    return [...lacking, ...passedOver];
}
async function loaded({ load, plugin }) {
    return { component: await load(), isBuiltIn: true, officialPlugin: plugin };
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
/** Says why the text is not a valid plugin source. The rules are strict because its parts become folder names. */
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

/***/ 93004:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ wellKnownPlugin)
/* harmony export */ });
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79635);

const FROM_VERSION_1 = [
    'hashicorp/alicloud',
    'hashicorp/amazon',
    'hashicorp/ansible',
    'hashicorp/azure',
    'hashicorp/chef',
    'hashicorp/cloudstack',
    'hashicorp/converge',
    'hashicorp/docker',
    'hashicorp/googlecompute',
    'hashicorp/hyperv',
    'hashicorp/inspec',
    'hashicorp/lxc',
    'hashicorp/lxd',
    'hashicorp/ncloud',
    'hashicorp/openstack',
    'hashicorp/oracle',
    'hashicorp/proxmox',
    'hashicorp/puppet',
    'hashicorp/qemu',
    'hashicorp/salt',
    'hashicorp/tencentcloud',
    'hashicorp/triton',
    'hashicorp/vagrant',
    'hashicorp/virtualbox',
    'hashicorp/vmware',
    'hashicorp/vsphere',
    'hashicorp/yandex',
    'cirruslabs/tart',
    'digitalocean/digitalocean',
    'hetznercloud/hcloud',
    'ivoronin/sshkey',
    'linode/linode',
    'Parallels/parallels',
    'scaleway/scaleway',
    'UpCloudLtd/upcloud',
    'vultr/vultr',
    'YaleUniversity/goss',
];
/** These have releases numbered 0.x that are in wide use. */
const FROM_VERSION_0 = [
    'ethanmdavidson/git',
    'exoscale/exoscale',
    'nutanix-cloud-native/nutanix',
    'rgl/windows-update',
    'solo-io/arm-image',
];
const WELL_KNOWN = [
    ...FROM_VERSION_1.map((repository) => onGitHub(repository, '>= 1.0.0')),
    ...FROM_VERSION_0.map((repository) => onGitHub(repository, '>= 0.1.0')),
];
function onGitHub(repository, version) {
    return { name: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .pluginName */ .NQ)(repository), source: `github.com/${repository}`, version };
}
/** The widely used plugin that a component's type belongs to, going by how the type begins. */
function wellKnownPlugin(type) {
    return WELL_KNOWN.find(({ name }) => (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .isTypeOf */ ._I)(name, type));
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

/***/ 42260:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PM: () => (/* binding */ loadTemplate),
/* harmony export */   Vc: () => (/* binding */ HCL2_ENDINGS),
/* harmony export */   cJ: () => (/* binding */ readTemplateText),
/* harmony export */   xq: () => (/* binding */ declareSecretAssignments)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84445);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7966);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54577);
/* harmony import */ var _model_file_origin_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49523);
/* harmony import */ var _sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35899);










const HCL2_ENDINGS = ['.pkr.hcl', '.pkr.json'];
const AUTO_VARIABLE_ENDINGS = ['.auto.pkrvars.hcl', '.auto.pkrvars.json'];
/** Reads and parses a template of either format, with its var-files. Undefined once errors are reported. */
async function loadTemplate(request, given) {
    const context = { ...given, userFolder: request.userFolder };
    const { host, diagnostics } = context;
    declareSecretAssignments(request, context);
    const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, request.path);
    const isFolder = request.content === undefined && (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute)?.isDirectory() === true;
    if (isFolder)
        return loadFolder(request, absolute, context);
    const origin = request.path === '-' ? { name: '<standard input>' } : (0,_model_file_origin_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOrigin */ .D)(request.path, context);
    const file = readTemplateText((problems) => request.content
        ? (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(request.content, origin, problems)
        : (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)((0,_model_file_origin_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOrigin */ .D)(request.path, context), problems), diagnostics);
    if (file === undefined)
        return undefined;
    const isHcl2 = HCL2_ENDINGS.some((ending) => request.path.endsWith(ending));
    if ((request.format ?? (isHcl2 ? 'hcl2' : 'legacy')) === 'hcl2') {
        const { parseHcl2Template } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(1779)]).then(__webpack_require__.bind(__webpack_require__, 92945));
        return parseHcl2Template({ files: [file], folder: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(request.path) }, request, context);
    }
    if (request.path.endsWith('.hcl')) {
        const detail = `"${request.path}" is not named as a template. An HCL2 template's name ends in .pkr.hcl, and a var-file is given with ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__/* .hintsFor */ .u)(host).varFiles}.`;
        diagnostics.error('no-template', 'Not a template', detail, undefined);
        return undefined;
    }
    const { parseLegacyTemplate } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(1167), __webpack_require__.e(739)]).then(__webpack_require__.bind(__webpack_require__, 23443));
    return parseLegacyTemplate(file, request, context);
}
/** Reads a file in such a way that no error shows a secret that is written in it. */
function readTemplateText(read, diagnostics) {
    const conceal = (file, isDecoded) => {
        // A var-file may be given as the template by mistake.
        if (file.name.endsWith('.pkrvars.json'))
            file.conceal();
        else if (!isDecoded)
            (0,_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .concealInTemplate */ .x$)(file);
    };
    return (0,_diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__/* .readConcealing */ .U)(read, conceal, diagnostics);
}
/** Registers sensitive values before any file is read, so that not even a syntax error can show them. */
function declareSecretAssignments({ variables = [] }, { secrets }) {
    for (const source of variables) {
        if (source.kind === 'assignment' && source.sensitive && typeof source.value === 'string')
            secrets.add(source.value);
    }
}
async function loadFolder(request, folder, context) {
    const { diagnostics } = context;
    const entries = listFolder(folder, request.path, diagnostics);
    if (entries === undefined)
        return undefined;
    const ending = (endings) => endings.flatMap((end) => entries.filter((name) => name.endsWith(end))).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(request.path, name));
    const names = ending(HCL2_ENDINGS);
    if (names.length === 0) {
        const legacy = entries.some((name) => name.endsWith('.json')) ? ' For a legacy JSON template, name the file.' : '';
        const detail = `The folder "${request.path}" holds no file that ends in .pkr.hcl or .pkr.json.${legacy}`;
        diagnostics.error('no-template', 'No template found', detail, undefined);
        return undefined;
    }
    const read = (name) => {
        const file = readTemplateText((problems) => (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)((0,_model_file_origin_js__WEBPACK_IMPORTED_MODULE_7__/* .fileOrigin */ .D)(name, context), problems), diagnostics);
        return file === undefined ? [] : [file];
    };
    const files = names.flatMap(read);
    const automatic = ending(AUTO_VARIABLE_ENDINGS).map((name) => ({ kind: 'file', path: name }));
    const variables = [...automatic, ...(request.variables ?? [])];
    const { parseHcl2Template } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(1779)]).then(__webpack_require__.bind(__webpack_require__, 92945));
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
        diagnostics.error('unreadable-file', 'Cannot read folder', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
        return undefined;
    }
}


/***/ }),

/***/ 49523:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ fileOrigin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Gives the absolute path of a file that a request names, and the name that messages use for it. */
function fileOrigin(written, { host, userFolder }) {
    const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, written);
    return { name: userFolder === undefined ? written : node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(userFolder, absolute), path: absolute };
}


/***/ }),

/***/ 35899:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ parseConcealing),
/* harmony export */   Yz: () => (/* binding */ concealInVarFile),
/* harmony export */   x$: () => (/* binding */ concealInTemplate)
/* harmony export */ });
/* harmony import */ var _diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84445);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52869);
// Finds the lines of a file that may hold a secret. It works on the bare text, since the file may not parse.


/** A string or a word, with the sign that makes it a key; a heredoc's opening; a bracket; or a comment. */
const TOKEN = /(?:"(?<quoted>[^"\\]*(?:\\.[^"\\]*)*)(?<closed>")?|(?<word>[\p{L}\p{N}_-]+))(?<sign>\s*(?:[=:]|(?=\{)))?|<<-?(?<marker>[\w-]+)|(?<opens>[[({])|(?<closes>[\])}])|(?:#|\/\/).*/gu;
const BLOCK_HEADER = /^[ \t]*(variables?|locals?|source|build|data|packer)(?:[ \t][^={\n]*)?(?:\{|$)/gm;
const VALUE_ARGUMENTS = new Set(['default', 'expression']);
const OTHER_ARGUMENTS = new Set(['type', 'description', 'sensitive', 'validation']);
/**
 * Conceals the values of sensitive variables in a var-file. The value of an undeclared name is concealed too if it may
 * be a secret: the name may misspell one of this template's secrets, or a shared file may hold another template's.
 */
function concealInVarFile(file, { declared, sensitive }, isShared = false) {
    if (sensitive.size === 0 && !isShared)
        return;
    const afterOpeningBrackets = /^[\s[{]*/.exec(file.text)?.[0].length ?? 0;
    concealValues(file.range(afterOpeningBrackets), sensitive, declared);
}
/** Conceals what a template of any format spells out for its sensitive variables and locals. */
function concealInTemplate(file) {
    const { text } = file;
    if (/^\s*[[{]/.test(text)) {
        const listed = /"sensitive-variables"[\s:[]*([^\]}]*)/i.exec(text)?.[1] ?? '';
        concealValues(file.range(), new Set(listed.match(/[^\s"',]+/g)));
        if (/"sensitive"(?!\s*:\s*false)/.test(text))
            concealValues(file.range(), VALUE_ARGUMENTS);
        return;
    }
    const headers = [...text.matchAll(BLOCK_HEADER)];
    for (const [index, header] of headers.entries()) {
        const body = file.range(header.index + header[0].length, headers[index + 1]?.index);
        const isSensitive = /\bsensitive\b(?!\s*=\s*false)/.test(text.slice(body.start, body.end));
        if (isSensitive && (header[1] === 'variable' || header[1] === 'local'))
            concealValues(body, VALUE_ARGUMENTS, OTHER_ARGUMENTS);
    }
}
/** Runs a parser on a template. If that fails, its errors show no secret that is written there. */
function parseConcealing(file, parse, diagnostics) {
    const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .Diagnostics */ .r();
    const parsed = parse(file, problems);
    if (problems.hasErrors)
        concealInTemplate(file);
    diagnostics.addAll(problems.all.map(_diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutConcealedText */ .Q));
    return parsed;
}
/**
 * Conceals from each line that has a secret's name until a line starts another argument outside that value.
 * With `plainNames`, any other name at the outermost level is taken for a secret's too.
 */
function concealValues({ file, start, end }, secretNames, plainNames) {
    const alternatives = [...secretNames].map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
    const secretName = new RegExp(`(?<![\\w-])(?:${alternatives || '(?!)'})(?![\\w-])`);
    let depth = 0;
    /** How many brackets were open where the secret began. It is `Infinity` outside a secret. */
    let secretDepth = Infinity;
    let heredocMarker;
    let offset = start;
    const scan = (line) => {
        let leastDepth = depth;
        let hasOpenString = false;
        for (const token of line.matchAll(TOKEN)) {
            const { quoted, closed, word, sign, marker, opens, closes } = token.groups ?? {};
            if (opens !== undefined)
                depth++;
            if (closes !== undefined)
                depth = Math.max(0, depth - 1);
            leastDepth = Math.min(leastDepth, depth);
            heredocMarker ??= marker;
            hasOpenString ||= quoted !== undefined && closed === undefined;
            const name = quoted ?? word;
            const startsLine = token.index === line.length - line.trimStart().length;
            if (name === undefined || (!startsLine && sign === undefined))
                continue;
            if (depth === 0 && plainNames?.has(name) === false)
                secretDepth = Math.min(secretDepth, depth);
            else if (startsLine && sign !== undefined && depth <= secretDepth)
                secretDepth = Infinity;
        }
        if (secretName.test(line))
            secretDepth = Math.min(secretDepth, leastDepth);
        // A secret with no closing quote could end anywhere, so all further lines are concealed.
        if (hasOpenString && secretDepth !== Infinity)
            secretDepth = -1;
    };
    for (const line of file.text.slice(start, end).split('\n')) {
        if (heredocMarker === undefined)
            scan(line);
        else if (line.trim() === heredocMarker)
            heredocMarker = undefined;
        else if (secretName.test(line))
            secretDepth = Math.min(secretDepth, depth);
        if (secretDepth !== Infinity && /[^\s{}[\],]/.test(line))
            file.conceal(file.range(offset, offset + line.length));
        offset += line.length + 1;
    }
}


/***/ })

};
;