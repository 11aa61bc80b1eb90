"use strict";
exports.id = 3071;
exports.ids = [3071,550];
exports.modules = {

/***/ 36094:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitTemporarily: () => (/* binding */ commitTemporarily),
/* harmony export */   temporaryImage: () => (/* binding */ temporaryImage)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);
/* harmony import */ var _checked_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40143);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16578);
/* harmony import */ var _container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53211);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83933);







const PAUSE_MILLISECONDS = 500;
/** How often to look again for an image whose commit may only just have been asked for. */
const RETRIES = 2;
const temporaryImage = {
    name: 'docker-temporary-image',
    describe: ({ image }) => `Docker image ${image}`,
    async remove(record, context) {
        const docker = await (0,_container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__.connectToOwningEngine)(record, context);
        // The engine finishes a commit although its client has been killed, and keeps the container paused until then.
        for (let retriesLeft = RETRIES; retriesLeft >= 0; retriesLeft--) {
            while ((await (0,_container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__.statusOf)(docker, record.container)) === 'paused')
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, context.signal);
            if ((await docker.inspectImage(record.image)) !== undefined)
                return removeImage(record.image, docker);
            if (retriesLeft > 0)
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, context.signal);
        }
    },
};
/** Commits a container to an image that `cleanups` removes again. */
async function commitTemporarily(container, docker, cleanups) {
    const journalled = async (image, make) => {
        let isMade = false;
        const remove = async (record, context) => {
            const remover = new _client_js__WEBPACK_IMPORTED_MODULE_4__/* .DockerClient */ .al(docker.program, { ...context, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .CLEANUP_WATCH_TIMING */ .ud });
            await (isMade ? removeImage(image, remover) : temporaryImage.remove(record, context));
        };
        await cleanups.add(temporaryImage, { ...container, image }, { isNeverKept: true, remove });
        await make();
        isMade = true;
    };
    const name = `packwright-checkpoint:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
    await journalled(name, async () => (0,_checked_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .printedImageId */ .z)(docker, 'commit', await docker.output(['commit', '--pause=true', container.container, name])));
    return { name, addName: (other) => journalled(other, () => docker.output(['tag', name, other])) };
}
async function removeImage(image, docker) {
    // The base may have no name, as when it comes from a Dockerfile, and must stay.
    const { stdout, stderr } = await docker.capture(['rmi', '--no-prune', image]);
    if (/^Untagged: /m.test(stdout) || (await docker.inspectImage(image)) === undefined)
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`It is still there after "${docker.program} rmi"${stderr ? `: ${stderr}` : '.'}`);
}


/***/ }),

/***/ 53211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectToOwningEngine: () => (/* binding */ connectToOwningEngine),
/* harmony export */   dockerContainer: () => (/* binding */ dockerContainer),
/* harmony export */   engineVariables: () => (/* binding */ engineVariables),
/* harmony export */   statusOf: () => (/* binding */ statusOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66580);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27568);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7966);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16578);
/* harmony import */ var _engine_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73478);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83933);








const ENGINE_VARIABLES = ['DOCKER_HOST', 'DOCKER_CONTEXT', 'DOCKER_CONFIG', 'DOCKER_CERT_PATH', 'DOCKER_TLS_VERIFY'];
const CONTAINER_ID = /^[\da-f]{64}$/;
const PAUSE_MILLISECONDS = 1000;
const RETRIES_WITHOUT_ID = 2;
const REMOVE_ATTEMPTS = 3;
/** Holds every variable, so that one which was not set is also unset for the program. */
function engineVariables(env) {
    return Object.fromEntries(ENGINE_VARIABLES.map((name) => [name, env[name]]));
}
const dockerContainer = {
    name: 'docker-container',
    describe: ({ container }) => `Docker container ${container}`,
    async remove(record, context) {
        const { container, owner, sharedFolder } = record;
        const { ui, signal } = context;
        const showing = await engineThatShows(record, context);
        const docker = showing ?? (await connectToOwningEngine(record, context));
        const isThere = showing !== undefined || (await exists(docker, container, signal));
        if (isThere) {
            ui.say(`Removing the container: ${container}`);
            // Podman's `rm --force` first waits ten seconds for the container's shell to stop, which it never does.
            if ((0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isPodman */ .eo)(owner))
                await docker.capture(['kill', container]);
            await removeUntilGone(docker, container, signal);
        }
        // The folder has an entry of its own, but the engine makes it again for as long as the container exists.
        // If it cannot be removed, that entry says so: the container is gone all the same.
        if (sharedFolder !== undefined)
            await _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_1__.temporaryPath.remove({ path: sharedFolder }, context).catch(() => undefined);
        return isThere || owner !== undefined ? 'removed' : 'not-found';
    },
};
/** An id is unique, so an engine that shows it has made the container. That saves the slow "docker info". */
async function engineThatShows({ program, container, engine }, { host, signal }) {
    if (!CONTAINER_ID.test(container) || ENGINE_VARIABLES.some((name) => engine[name] !== host.env[name]))
        return undefined;
    const docker = new _client_js__WEBPACK_IMPORTED_MODULE_5__/* .DockerClient */ .al(program, { host, signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__/* .CLEANUP_WATCH_TIMING */ .ud });
    return (await statusOf(docker, container)) === undefined ? undefined : docker;
}
/** Only the engine that made the container can confirm that it is gone: any other says "no such container" too. */
async function connectToOwningEngine({ program, engine, owner }, { host, signal }) {
    const present = new _client_js__WEBPACK_IMPORTED_MODULE_5__/* .DockerClient */ .al(program, { host, signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__/* .CLEANUP_WATCH_TIMING */ .ud });
    const recorded = present.with({ env: engineVariables(engine) });
    if (owner === undefined)
        return recorded;
    try {
        return await requireEngine(recorded, owner, host);
    }
    catch (error) {
        if (ENGINE_VARIABLES.every((name) => engine[name] === host.env[name]))
            throw error;
        // The engine may have a new address, which the user has given to this run.
        const isSet = ENGINE_VARIABLES.some((name) => host.env[name]);
        if (!isSet)
            throw error;
        return requireEngine(present, owner, host).catch(() => Promise.reject(error));
    }
}
async function requireEngine(docker, owner, host) {
    const found = await (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .identifyEngine */ .px)(docker);
    if (found !== undefined && (await (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameEngine */ .hK)(docker, found, owner)))
        return docker;
    const other = found === undefined ? 'an engine that does not say which it is' : (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .describeEngine */ .sk)(found);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It belongs to ${(0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .describeEngine */ .sk)(owner)}, but "${docker.program}" now reaches ${other}. ` +
        `Nothing was touched. Select the first engine and ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__/* .hintsFor */ .u)(host).removeLeftover}.`);
}
/** If the journal has only a name, `docker run` never answered. The engine may still be making the container, so retry. */
async function exists(docker, container, signal) {
    for (let retriesLeft = CONTAINER_ID.test(container) ? 0 : RETRIES_WITHOUT_ID;; retriesLeft--) {
        if ((await statusOf(docker, container)) !== undefined)
            return true;
        if (retriesLeft === 0)
            return false;
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, signal);
    }
}
/** Succeeds only once the engine says "no such container", because the exit status of `rm` cannot be trusted. */
async function removeUntilGone(docker, container, signal) {
    const deadline = Date.now() + _client_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMAND_LIMIT_MILLISECONDS */ .jJ;
    let failures = 0;
    for (let attempt = 0; Date.now() < deadline; attempt++) {
        if (attempt > 0)
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, signal);
        const { stderr } = await docker.capture(['rm', '--force', '--volumes', container]);
        const status = await statusOf(docker, container);
        if (status === undefined)
            return;
        if (status === 'removing' || /already in progress/i.test(stderr))
            continue;
        failures++;
        if (failures === REMOVE_ATTEMPTS)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It is still there (${status}) after "${docker.program} rm"${stderr ? `: ${stderr}` : '.'}`);
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The engine is still removing it after ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(_client_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMAND_LIMIT_MILLISECONDS */ .jJ)}.`);
}
/** Undefined if the engine does not have the container. */
async function statusOf(docker, container) {
    const args = ['container', 'inspect', '--format', '{{.State.Status}}', container];
    const { status, stdout, stderr } = await docker.capture(args);
    if (status === 0)
        return stdout;
    if (/no such (?:container|object)/i.test(stderr))
        return undefined;
    throw docker.failure(args, status, stderr);
}


/***/ }),

/***/ 27568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ }),

/***/ 70550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ field),
/* harmony export */   u: () => (/* binding */ unsupportedOptions)
/* harmony export */ });
function scalar(shape) {
    return (options) => ({ ...options, shape });
}
/** Empty when unset. */
function collection(kind, element) {
    return (options) => ({ ...options, shape: { kind, element } });
}
const STRING = { kind: 'string' };
const TEMPLATE = { kind: 'template' };
const field = {
    /** An empty string counts as unset. */
    string: scalar(STRING),
    /** As `string`, for the few options where the empty string is a value. */
    text: scalar({ kind: 'string', keepsEmpty: true }),
    integer: scalar({ kind: 'integer' }),
    number: scalar({ kind: 'number' }),
    /** Give it a default unless "unset" is a third state. */
    bool: scalar({ kind: 'bool' }),
    /** Written as `"1m30s"`, decoded to milliseconds. */
    duration: scalar({ kind: 'duration' }),
    /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
    template: scalar(TEMPLATE),
    choice(oneOf, options) {
        return { ...options, shape: { kind: 'string', oneOf } };
    },
    strings: collection('list', STRING),
    integers: collection('list', { kind: 'integer' }),
    templates: collection('list', TEMPLATE),
    stringLists: collection('list', { kind: 'list', element: STRING }),
    templateLists: collection('list', { kind: 'list', element: TEMPLATE }),
    stringMap: collection('map', STRING),
    /** Its keys are templates too. */
    templateMap: collection('map', TEMPLATE),
    /** Any value of an HCL type, left as a value. */
    value(type, options) {
        return { ...options, shape: { kind: 'value', type } };
    },
    /** A nested block that may appear once. */
    block(schema, options) {
        return { ...options, shape: { kind: 'block', schema } };
    },
    /** As `block`, for options that HCL2 writes as an object after an `=`. */
    object(schema, options) {
        return { ...options, shape: { kind: 'block', schema, isObject: true } };
    },
    blocks(schema, options) {
        return { ...options, shape: { kind: 'blocks', schema } };
    },
    /** An option of the official plugin that this built-in lacks. A block that sets it needs that plugin. */
    unsupported(advice) {
        return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
    },
    /** A name that no Packer component takes but that people write, with what to write instead. */
    mistake(advice) {
        return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
    },
};
/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
function unsupportedOptions(...names) {
    return Object.fromEntries(names.map((name) => [name, field.unsupported()]));
}


/***/ })

};
;