"use strict";
exports.id = 4336;
exports.ids = [4336];
exports.modules = {

/***/ 34336:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ec2In: () => (/* binding */ ec2In),
/* harmony export */   filtersOf: () => (/* binding */ filtersOf)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35193);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78557);


// Naming what is used lets the bundler drop the rest of the service.
const COMMANDS = {
    AuthorizeSecurityGroupIngress: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .AuthorizeSecurityGroupIngressCommand */ .N8i,
    CopyImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CopyImageCommand */ .SDF,
    CreateImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateImageCommand */ .T6T,
    CreateKeyPair: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateKeyPairCommand */ .XdA,
    CreateSecurityGroup: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateSecurityGroupCommand */ .x3C,
    CreateTags: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateTagsCommand */ .RmG,
    DeleteKeyPair: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteKeyPairCommand */ .EWB,
    DeleteSecurityGroup: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteSecurityGroupCommand */ .yEh,
    DeleteSnapshot: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteSnapshotCommand */ .tZN,
    DeleteVolume: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteVolumeCommand */ .Pbn,
    DeregisterImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeregisterImageCommand */ .x2c,
    DescribeImages: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeImagesCommand */ .ji5,
    DescribeInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeInstancesCommand */ .bNs,
    DescribeInstanceTypeOfferings: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeInstanceTypeOfferingsCommand */ .DyC,
    DescribeKeyPairs: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeKeyPairsCommand */ .DRu,
    DescribeRegions: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeRegionsCommand */ .cAn,
    DescribeSecurityGroups: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSecurityGroupsCommand */ .jsQ,
    DescribeSnapshots: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSnapshotsCommand */ .MmI,
    DescribeSubnets: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSubnetsCommand */ .jSW,
    DescribeVolumes: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeVolumesCommand */ .U$W,
    DescribeVpcs: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeVpcsCommand */ .Dti,
    EnableImageDeprecation: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EnableImageDeprecationCommand */ .cJk,
    EnableImageDeregistrationProtection: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EnableImageDeregistrationProtectionCommand */ .BxO,
    ModifyImageAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifyImageAttributeCommand */ .FE3,
    ModifyInstanceAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifyInstanceAttributeCommand */ .ho4,
    ModifySnapshotAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifySnapshotAttributeCommand */ .KD0,
    RunInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .RunInstancesCommand */ .zq7,
    StopInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .StopInstancesCommand */ .esG,
    TerminateInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .TerminateInstancesCommand */ .NaF,
};
function ec2In(account, region = account.region) {
    const client = new _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EC2Client */ .gu5(account.clientConfig('EC2', region));
    return new _service_js__WEBPACK_IMPORTED_MODULE_0__/* .Service */ .kl(client, COMMANDS, account.signal, (message) => account.explain(message));
}
function filtersOf(filters) {
    return [...filters].flatMap(([Name, value]) => (value === undefined ? [] : [{ Name, Values: [value] }]));
}


/***/ }),

/***/ 78557:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ AwsFailure),
/* harmony export */   kl: () => (/* binding */ Service),
/* harmony export */   p2: () => (/* binding */ NOT_FOUND)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);


class AwsFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** Such as `InvalidGroup.NotFound`. */
    code;
    /** AWS understood the request and turned it down at the first try, so it has made nothing. */
    isRefusal;
    constructor(operation, cause, detail) {
        const { name = 'Error', $metadata } = cause;
        const advice = name === 'CredentialsProviderError' ? ' Set AWS credentials in the environment, a profile or the template.' : '';
        super(`${operation} failed: ${name === 'Error' ? '' : `${name}: `}${detail}${advice}`, { cause });
        this.code = name;
        this.isRefusal = ($metadata?.httpStatusCode ?? 500) < 500 && ($metadata?.attempts ?? 1) === 1;
    }
}
const NOT_FOUND = /\.NotFound\b|\.Unavailable\b|^NoSuchEntity/;
const OUTWAIT_MILLISECONDS = 5 * 60_000;
const CREATE_GRACE_MILLISECONDS = 4000;
/** One AWS service in one region. The SDK itself repeats what is throttled or fails in passing. */
class Service {
    #client;
    #commands;
    #signal;
    #explain;
    constructor(client, commands, signal, explain = (message) => Promise.resolve(message)) {
        this.#client = client;
        this.#commands = commands;
        this.#signal = signal;
        this.#explain = explain;
    }
    async call(name, input, options = {}) {
        const signal = this.#signal;
        const send = (abortSignal) => this.#client.send(new this.#commands[name](input), { abortSignal });
        const deadline = Date.now() + OUTWAIT_MILLISECONDS;
        for (let delay = 250;; delay = Math.min(delay * 2, 10_000)) {
            signal.throwIfAborted();
            try {
                return await (options.creates ? (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withGraceAfter */ .ve)(signal, CREATE_GRACE_MILLISECONDS, send) : send(signal));
            }
            catch (error) {
                signal.throwIfAborted();
                const mayPass = error instanceof Error && options.outwait?.test(`${error.name}: ${error.message}`);
                if (!mayPass || Date.now() > deadline)
                    throw new AwsFailure(name, error, await this.#explain((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)));
            }
            await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(delay, signal);
        }
    }
    /** Undefined when what the call names does not exist. */
    ifPresent(name, input, options) {
        return this.call(name, input, options).catch((error) => {
            if (error instanceof AwsFailure && NOT_FOUND.test(error.code))
                return undefined;
            throw error;
        });
    }
    /** The items of every page. */
    async list(name, input, itemsOf) {
        const pages = [];
        let NextToken;
        do {
            const page = await this.call(name, { ...input, NextToken });
            pages.push(itemsOf(page) ?? []);
            ({ NextToken } = page);
        } while (NextToken);
        return pages.flat();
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