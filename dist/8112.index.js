"use strict";
exports.id = 8112;
exports.ids = [8112,397];
exports.modules = {

/***/ 8112:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checksumPostProcessor: () => (/* binding */ checksumPostProcessor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82520);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(397);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5277);
/* harmony import */ var _sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33701);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31424);
/* harmony import */ var _sdk_input_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64079);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70550);











const BUILDER_ID = 'packer.post-processor.checksum';
const CHECKSUM_TYPES = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];
const checksumPostProcessor = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_6__/* .definePostProcessor */ .CE)({
    summary: 'Adds a line of `checksum`, tab, `file name` for each file of the artifact to a checksum file, and passes on ' +
        'the files together with the checksum files. Lines that a checksum file already holds stay.',
    schema: {
        checksum_types: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_10__/* .field */ .Z.strings({
            default: ['md5'],
            doc: `Any of ${CHECKSUM_TYPES.map((type) => `\`${type}\``).join(', ')}. Each file is read once for all of them.`,
        }),
        output: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_10__/* .field */ .Z.template({
            default: 'packer_{{.BuildName}}_{{.BuilderType}}_{{.ChecksumType}}.checksum',
            doc: 'The checksum file. It may use `{{.BuildName}}`, `{{.BuilderType}}` and `{{.ChecksumType}}`.',
        }),
    },
    checks: [
        ({ checksum_types }, { error }) => {
            for (const [index, type] of checksum_types.entries()) {
                if (CHECKSUM_TYPES.includes(type))
                    continue;
                error(['checksum_types', index], `"${type}" is not a checksum type. Use one of ${CHECKSUM_TYPES.join(', ')}.`);
            }
        },
    ],
    yields: () => BUILDER_ID,
    async run({ checksum_types, output }, context) {
        const { artifact, build, host, ui } = context;
        if (artifact.files.length === 0)
            ui.message('The artifact has no files, so there is nothing to checksum.');
        const lines = await checksumLines(artifact.files, checksum_types, context);
        const files = new Set(artifact.files);
        const ownFiles = [...artifact.files];
        for (const [ChecksumType, text] of lines) {
            const list = output.render({ BuildName: build.name, BuilderType: build.builderType, ChecksumType });
            ui.say(`Writing ${ChecksumType} checksums to ${list}`);
            files.add(list);
            if ((await appendLines(list, text, context)) === 'created')
                ownFiles.push(list);
        }
        const description = `Created artifact from files: ${[...files].join(', ')}`;
        // A list that was there before holds the lines of other builds, so destroying this artifact spares it.
        const result = (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_4__/* .fileArtifact */ .B)(host, { builderId: BUILDER_ID, id: '', description, files: ownFiles });
        return { artifact: { ...result, files: [...files] }, input: 'always-keep' };
    },
});
/** The text to add, by checksum type. */
async function checksumLines(files, types, { host, signal }) {
    const lines = new Map();
    for (const file of files) {
        const hashes = new Map(types.map((type) => [type, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(type)]));
        for await (const chunk of (0,_sdk_input_file_js__WEBPACK_IMPORTED_MODULE_9__/* .readInputFile */ .j)(host, file)) {
            signal.throwIfAborted();
            for (const hash of hashes.values())
                hash.update(chunk);
        }
        for (const [type, hash] of hashes) {
            lines.set(type, `${lines.get(type) ?? ''}${hash.digest('hex')}\t${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(file)}\n`);
        }
    }
    return lines;
}
async function appendLines(list, text, { host, signal }) {
    const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_8__/* .hostPath */ .y)(host, list);
    return (0,_sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .withFileLock */ .U)(file, { signal }, async () => {
        const before = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(file).catch((error) => {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
                return undefined;
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot add to "${list}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        });
        const lacksLineEnd = before !== undefined && before.length > 0 && before.at(-1) !== 0x0a;
        const added = Buffer.from(lacksLineEnd ? `\n${text}` : text);
        await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_5__.writeFileAtomically)(file, before === undefined ? added : Buffer.concat([before, added]));
        return before === undefined ? 'created' : 'extended';
    });
}


/***/ }),

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    return { regions: Object.fromEntries(pairs.map(([, region = '', image = '']) => [region, image])) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
}


/***/ }),

/***/ 397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 5277:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ definePostProcessor),
/* harmony export */   MA: () => (/* binding */ defineProvisioner),
/* harmony export */   r5: () => (/* binding */ defineBuilder),
/* harmony export */   v8: () => (/* binding */ defineDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _schema_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76309);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70490);
/* harmony import */ var _schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79172);




function defineBuilder(definition) {
    return defineComponent(definition, (config) => ({
        generatedNames: definition.generatedNames ?? [],
        yields: (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, context),
    }));
}
function defineProvisioner(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function definePostProcessor(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        refusal: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.refusal?.(config, input)),
        yields: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config, input)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function defineDatasource(definition) {
    return defineComponent(definition, (config) => ({
        placeholder: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(definition.output),
        read: (context) => definition.read(config, context),
    }));
}
function defineComponent({ summary, schema, checks = [], functions }, bind) {
    return {
        reference: { summary, schema },
        async configure(settings, context) {
            const errorsBefore = context.diagnostics.errorCount;
            const config = (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSettings */ .o)(schema, settings, { ...context, functions });
            await (0,_schema_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .runChecks */ .J)(checks, config, settings, context);
            return context.diagnostics.errorCount > errorsBefore ? undefined : bind(config, context);
        },
    };
}
function inputsOf({ inputs }, config) {
    return async (context) => (await inputs?.(config, context)) ?? {};
}


/***/ }),

/***/ 33701:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withFileLock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);






const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last in line for each lock within this process, so that its own builds take turns without polling. */
const queues = new Map();
/**
 * Runs `work` while no other caller, in any process, holds the lock for `file`. `file` is absolute and need not exist;
 * its folder is made. The lock is not re-entrant.
 *
 * Node has no `flock`. The lock is a folder beside the file, held by whoever has the only claim in it. Each claim has
 * a name of its own, so removing that of a dead holder can never remove that of its successor.
 */
async function withFileLock(file, options, work) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(target), `.${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(target)}.lock`);
    const notice = setTimeout(() => options.onWait?.(), NOTICEABLE_MILLISECONDS);
    const ahead = queues.get(folder) ?? Promise.resolve();
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
        const claim = await acquire(folder, options.signal).catch((error) => {
            options.signal.throwIfAborted();
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot lock "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        });
        clearTimeout(notice);
        return hold(claim, work);
    });
    const done = Promise.allSettled([ahead, turn]).then(() => queues.get(folder) === done && queues.delete(folder));
    queues.set(folder, done);
    return turn.finally(() => clearTimeout(notice));
}
async function acquire(folder, signal) {
    const machine = await machineId();
    const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, `${machine}-${process.pid}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine)).length === 0 && (await stake(claim))) {
            const claims = await liveClaims(folder, machine);
            if (claims.length === 1 && claims[0] === claim)
                return claim;
            await withdraw(claim);
        }
        // Random, so that two who collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
    }
}
async function hold(claim, work) {
    const heartbeat = setInterval(() => {
        node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(claim, new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MILLISECONDS).unref();
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        await withdraw(claim);
    }
}
/** False if the last holder removed the folder just then. */
async function stake(claim) {
    const staked = node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim), { recursive: true }).then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, ''));
    return staked.then(() => true, whenMissing(false));
}
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Removes the claims of dead holders on the way. */
async function liveClaims(folder, machine) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !isRunning(Number(holder.pid));
        if (hasDied || (await hasFallenSilent(claim)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/** For holders whose process we cannot see, or whose id has been reused. */
async function hasFallenSilent(claim) {
    return node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS, whenMissing(false));
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ESRCH';
    }
}
/** Equal for processes that see the same process ids, which containers that share a folder do not. */
async function machineId() {
    const pidNamespace = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink('/proc/self/ns/pid').catch(() => '');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname()} ${pidNamespace}`).digest('hex').slice(0, 12);
}
function whenMissing(fallback) {
    return (error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return fallback;
        throw error;
    };
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
}


/***/ }),

/***/ 64079:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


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