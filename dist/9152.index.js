"use strict";
exports.id = 9152;
exports.ids = [9152];
exports.modules = {

/***/ 94823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ connectCommunicator),
  R: () => (/* binding */ connectionValues)
});

// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/none.ts

function refuse(what) {
    return () => Promise.reject(new refusal/* Refusal */.P(`Cannot ${what}: the source sets communicator = "none".`));
}
/** For builds whose provisioners all work on the host. */
const noCommunicator = {
    run: refuse('run a command on the machine'),
    upload: refuse('upload a file'),
    uploadDirectory: refuse('upload a folder'),
    download: refuse('download a file'),
    downloadDirectory: refuse('download a folder'),
};

// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
;// CONCATENATED MODULE: ./src/communicators/connect.ts





/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
async function connectCommunicator(config, target, context) {
    if (config.communicator !== 'ssh') {
        const generated = connectionValues(config.communicator);
        return { communicator: noCommunicator, generated, clearTemporaryKey: () => Promise.resolve() };
    }
    const { temporaryKey } = target;
    const keyFile = config.ssh_private_key_file;
    const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : (0,key_pair/* keyPairFromFile */.Gd)(context.host, keyFile));
    if (keyPair)
        context.ui.addSecret(keyPair.privateKey);
    const { waitForSsh } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(2550)]).then(__webpack_require__.bind(__webpack_require__, 72550));
    const { communicator, address } = await context.step('Connect over SSH', async () => {
        const first = await waitForSsh(config, target, context);
        const pause = config.pause_before_connecting ?? 0;
        if (pause <= 0)
            return first;
        first.communicator.close();
        context.ui.say(`Pausing ${(0,duration/* formatDuration */.a)(pause)} before connecting again...`);
        await (0,waiting/* sleep */.yy)(pause, context.signal);
        return waitForSsh(config, target, context);
    });
    context.cleanups.defer(() => communicator.close());
    return {
        communicator,
        generated: {
            ...connectionValues('ssh'),
            Host: address.host,
            Port: address.port,
            User: config.ssh_username,
            Password: config.ssh_password ?? '',
            SSHPublicKey: keyPair ? `${keyPair.publicKey}\n` : '',
            SSHPrivateKey: keyPair?.privateKey ?? '',
            SSHPrivateKeyFile: keyFile ?? '',
            SSHAgentAuth: config.ssh_agent_auth,
            WinRMPassword: config.winrm_password ?? '',
        },
        async clearTemporaryKey() {
            if (!config.ssh_clear_authorized_keys || temporaryKey === undefined)
                return;
            await context.step('Remove the temporary key', () => removeAuthorizedKey(communicator, temporaryKey, context));
        },
    };
}
/** The connection's `build.*` values for a communicator that has no address or log-in. */
function connectionValues(kind) {
    return {
        ConnType: kind,
        Host: '',
        Port: 0,
        User: '',
        Password: '',
        SSHPublicKey: '',
        SSHPrivateKey: '',
        SSHPrivateKeyFile: '',
        SSHAgentAuth: false,
        WinRMPassword: '',
    };
}
/** Rewrites the file in place, which keeps its owner, mode and security label. */
const REMOVE_LINES = '[ ! -f "$2" ] || { kept=$(grep -vF -e "$1" "$2"); [ $? -le 1 ] && printf "%s\\n" "$kept" >"$2"; }';
async function removeAuthorizedKey(communicator, key, { ui, signal }) {
    ui.say('Removing the temporary key from authorized_keys...');
    // Platforms put a comment of their own after the key, so the key itself is what is matched.
    const [, encodedKey = key.publicKey] = key.publicKey.split(' ');
    const remove = `sh -c ${(0,shell_quote/* shellQuote */.Z)(REMOVE_LINES)} sh ${(0,shell_quote/* shellQuote */.Z)(encodedKey)}`;
    const commands = new Map([
        ['~/.ssh/authorized_keys', `${remove} ~/.ssh/authorized_keys`],
        ['/root/.ssh/authorized_keys', `test "\`id -u\`" = 0 || sudo -n ${remove} /root/.ssh/authorized_keys`],
    ]);
    for (const [file, command] of commands) {
        const status = await communicator.run(command, { signal });
        if (status !== 0)
            ui.error(`The temporary key may still be in ${file}: removing it ended with status ${status}.`);
    }
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A communicator's answer that waiting will not change, so nobody tries again. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const LASTING = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** For what the guest said about a file. A busy file or a read-only disk may pass; a wrong path does not. */
function transferFailure(message) {
    return LASTING.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

/***/ 79152:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nullBuilder: () => (/* binding */ nullBuilder)
/* harmony export */ });
/* harmony import */ var _communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94823);
/* harmony import */ var _communicators_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33239);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82520);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5277);




const BUILDER_ID = 'fnoeding.null';
const ID = 'Null';
const requireHost = (config, { error }) => {
    if (config.ssh_host !== undefined)
        return;
    error('ssh_host', 'The null builder starts no machine. Set "ssh_host", or communicator = "none".');
};
const requireOneLogIn = (config, { error }) => {
    const [first, second] = ['ssh_password', 'ssh_private_key_file', 'ssh_agent_auth'].filter((option) => config[option]);
    if (first !== undefined && second === undefined)
        return;
    error(second ?? 'ssh_password', 'Set exactly one of "ssh_password", "ssh_private_key_file" and "ssh_agent_auth".');
};
const nullBuilder = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineBuilder */ .r5)({
    summary: 'Runs provisioners on a machine that already exists, or on none. It makes no image.',
    schema: _communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .communicatorSchema */ .JS,
    checks: [...(0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .communicatorChecks */ .fO)(), (0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyForSsh */ .wl)(requireHost), (0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyForSsh */ .wl)(requireOneLogIn)],
    // What an existing machine holds cannot be seen, so such a build has no base.
    inputs: (config) => (config.communicator === 'none' ? { base: '' } : {}),
    yields: () => BUILDER_ID,
    async run(config, context) {
        const target = { address: () => Promise.resolve({ host: config.ssh_host ?? '' }) };
        const { communicator, generated } = await (0,_communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__/* .connectCommunicator */ .S)(config, target, context);
        await context.provision(communicator, { ...generated, ID });
        const facts = { builderId: BUILDER_ID, id: ID, description: 'The null builder makes no image.', files: [] };
        return (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .fileArtifact */ .B)(context.host, facts, new Map([['generated_data', { ID }]]));
    },
});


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

/***/ 62511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word for a POSIX shell, whatever the text holds. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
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