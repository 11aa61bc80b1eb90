"use strict";
exports.id = 5312;
exports.ids = [5312];
exports.modules = {

/***/ 86023:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PluginCatalog: () => (/* binding */ PluginCatalog),
/* harmony export */   typesOf: () => (/* binding */ typesOf)
/* harmony export */ });
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27844);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79635);
/* harmony import */ var _plugins_store_description_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90448);
/* harmony import */ var _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6384);
/* harmony import */ var _session_output_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62906);






const DEFAULT_COMPONENT = '-packer-default-plugin-name-';
function typeName(plugin, component) {
    return component === DEFAULT_COMPONENT ? plugin : `${plugin}-${component}`;
}
/** From each type as a template writes it to the plugin's own name for the component. */
function typesOf({ name, plugin }, kind) {
    return new Map(plugin.description.components[kind].map((own) => [typeName(name, own), own]));
}
/** The installed plugins as one run sees them, and their processes. */
class PluginCatalog {
    #session;
    #store;
    #takesPrereleases;
    #context;
    #components = new Map();
    constructor(session, takesPrereleases) {
        this.#session = session;
        this.#store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_3__/* .PluginStore */ .df(session);
        this.#takesPrereleases = takesPrereleases;
        this.#context = {
            host: session.host,
            instances: new Set(),
            redact: session.redactor.redact,
            loadCleanupKind: _components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .loadCleanupKind */ .dA,
            // Only the end of a log is kept, and a secret that was cut there would no longer be recognized.
            openLog: (onLines) => new _session_output_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .OutputLines */ .p(session, (lines) => onLines(session.redactor.redact(lines))),
        };
    }
    async required({ source, version }) {
        const choice = await this.#choose(this.#store.matching(source, version));
        const others = this.#store.matching(source, '').map((file) => file.version);
        if (choice.plugin || choice.passedOver.length > 0 || others.length === 0)
            return choice;
        return { plugin: undefined, passedOver: [`The installed versions do not fit: ${others.join(', ')}.`] };
    }
    /** The newest sound version of each plugin that could have the type, going by its name. */
    async candidates(type, diagnostics) {
        const sources = new Set(this.#store.files.map(({ source }) => source).filter((source) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTypeOf */ ._I)((0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .pluginName */ .NQ)(source), type)));
        const choices = await Promise.all(Array.from(sources, (source) => this.#choose(this.#store.matching(source, ''))));
        const found = choices.flatMap(({ plugin }) => (plugin ? [{ name: (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .pluginName */ .NQ)(plugin.source), plugin }] : []));
        const passedOver = choices.flatMap((choice) => choice.passedOver);
        for (const { name, path } of (0,_plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_3__/* .localPluginFiles */ .Mi)(this.#session).filter((file) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTypeOf */ ._I)(file.name, type))) {
            if (this.#session.host.env.PACKWRIGHT_LOCAL_PLUGINS !== '1') {
                passedOver.push(`"${path}" was passed over: a plugin outside the plugin folder runs only with PACKWRIGHT_LOCAL_PLUGINS=1.`);
                continue;
            }
            try {
                const description = await (0,_plugins_store_description_js__WEBPACK_IMPORTED_MODULE_2__/* .describePlugin */ .d)(path, this.#session);
                found.push({ name, plugin: { source: name, version: description.version, path, description } });
            }
            catch (error) {
                diagnostics.warning('plugin-failed', 'Unusable plugin', `"${path}" was passed over: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, undefined);
            }
        }
        return { found, passedOver };
    }
    async component(named, kind, type) {
        const own = typesOf(named, kind).get(type);
        if (own === undefined)
            return undefined;
        const { pluginComponent } = await Promise.all(/* import() */[__webpack_require__.e(6435), __webpack_require__.e(3231), __webpack_require__.e(3855), __webpack_require__.e(409)]).then(__webpack_require__.bind(__webpack_require__, 32119));
        const key = [named.plugin.path, kind, own].join('\n');
        const { source } = named.plugin;
        // A template may give the plugin any local name, so our knowledge goes by the name in its source.
        const officialType = typeName((0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_5__/* .pluginName */ .NQ)(source), own);
        const knowledge = () => (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .loadPluginKnowledge */ .Is)(source, kind, officialType);
        const component = this.#components.get(key) ?? pluginComponent(named.plugin, kind, own, this.#context, knowledge);
        this.#components.set(key, component);
        return component;
    }
    async close() {
        await Promise.all(Array.from(this.#context.instances, (instance) => instance.close()));
    }
    #choose(files) {
        return this.#store.choose(files.filter(({ version }) => this.#takesPrereleases || !version.includes('-')));
    }
}


/***/ }),

/***/ 60894:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */
const LABELS = String.raw `[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;
/** Build metadata is accepted and dropped, since it plays no part in ordering. */
function parseVersion(text) {
    const [, segments, numbered, named] = VERSION.exec(text) ?? [];
    if (segments === undefined)
        return undefined;
    return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}
/** Undefined for malformed text, the empty string included. */
function parseConstraint(text) {
    const clauses = [];
    for (const clause of text.split(',').map((part) => part.trim())) {
        const operator = OPERATOR.exec(clause)?.[0];
        const version = parseVersion(clause.slice(operator?.length).trim());
        if (version === undefined)
            return undefined;
        clauses.push({ operator: operator ?? '=', version });
    }
    return clauses;
}
/** False for a malformed version. */
function satisfies(version, constraint) {
    const parsed = parseVersion(version);
    return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}
function compareVersions(a, b) {
    return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}
function holds(version, operator, bound) {
    const order = compareVersions(version, bound);
    // A range matches a prerelease only if its bound is a prerelease of the same version.
    const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
    switch (operator) {
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
        case '>':
            return inReach && order > 0;
        case '>=':
            return inReach && order >= 0;
        case '<':
            return inReach && order < 0;
        case '<=':
            return inReach && order <= 0;
        case '~>':
            return inReach && order >= 0 && sharesPinnedPart(version, bound);
    }
}
function sharesPinnedPart(version, bound) {
    if (bound.prerelease !== '' && version.prerelease === '')
        return false;
    return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}
function compareSegments(a, b) {
    for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
        const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
        if (order !== 0)
            return order;
    }
    return 0;
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return Number(a === '') - Number(b === '');
    const left = a.split('.');
    const right = b.split('.');
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numeric labels are ordered by value, and come before all other labels. */
function compareLabels(a, b) {
    const aIsNumber = /^\d+$/.test(a);
    const bIsNumber = /^\d+$/.test(b);
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ })

};
;