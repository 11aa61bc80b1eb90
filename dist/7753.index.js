"use strict";
exports.id = 7753;
exports.ids = [7753];
exports.modules = {

/***/ 27753:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PluginCatalog: () => (/* binding */ PluginCatalog),
/* harmony export */   typesOf: () => (/* binding */ typesOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _plugins_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79635);
/* harmony import */ var _plugins_store_description_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90448);
/* harmony import */ var _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29912);
/* harmony import */ var _output_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83551);





const DEFAULT_COMPONENT = '-packer-default-plugin-name-';
/** From each type as a template writes it to the plugin's own name for the component. */
function typesOf({ name, plugin }, kind) {
    return new Map(plugin.description.components[kind].map((own) => [own === DEFAULT_COMPONENT ? name : `${name}-${own}`, own]));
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
        this.#store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_2__/* .PluginStore */ .df(session);
        this.#takesPrereleases = takesPrereleases;
        this.#context = {
            host: session.host,
            instances: new Set(),
            openLog: (onLines) => new _output_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .OutputLines */ .p(session, onLines),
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
        const sources = new Set(this.#store.files.map(({ source }) => source).filter((source) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isTypeOf */ ._I)((0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .pluginName */ .NQ)(source), type)));
        const choices = await Promise.all(Array.from(sources, (source) => this.#choose(this.#store.matching(source, ''))));
        const found = choices.flatMap(({ plugin }) => (plugin ? [{ name: (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .pluginName */ .NQ)(plugin.source), plugin }] : []));
        const passedOver = choices.flatMap((choice) => choice.passedOver);
        for (const { name, path } of (0,_plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_2__/* .localPluginFiles */ .Mi)(this.#session).filter((file) => (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .isTypeOf */ ._I)(file.name, type))) {
            if (this.#session.host.env.PACKWRIGHT_LOCAL_PLUGINS !== '1') {
                passedOver.push(`"${path}" was passed over: a plugin outside the plugin folder runs only with PACKWRIGHT_LOCAL_PLUGINS=1.`);
                continue;
            }
            try {
                const description = await (0,_plugins_store_description_js__WEBPACK_IMPORTED_MODULE_1__/* .describePlugin */ .d)(path, this.#session);
                found.push({ name, plugin: { source: name, version: description.version, path, description } });
            }
            catch (error) {
                diagnostics.warning('Unusable plugin', `"${path}" was passed over: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`, undefined);
            }
        }
        return { found, passedOver };
    }
    async component(named, kind, type) {
        const own = typesOf(named, kind).get(type);
        if (own === undefined)
            return undefined;
        const { pluginComponent } = await Promise.all(/* import() */[__webpack_require__.e(6435), __webpack_require__.e(3189), __webpack_require__.e(2726), __webpack_require__.e(7477)]).then(__webpack_require__.bind(__webpack_require__, 47477));
        const key = [named.plugin.path, kind, own].join('\n');
        const component = this.#components.get(key) ?? pluginComponent(named.plugin, kind, own, this.#context);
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


/***/ })

};
;