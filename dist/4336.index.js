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
/** Each client has its own quota of retries, which a run of failures uses up. */
function ec2In(account, region = account.region, settings = {}) {
    const client = new _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EC2Client */ .gu5({ ...account.clientConfig('EC2', region), ...settings });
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
/* harmony export */   _h: () => (/* binding */ ifAllowed),
/* harmony export */   kl: () => (/* binding */ Service),
/* harmony export */   p2: () => (/* binding */ NOT_FOUND)
/* harmony export */ });
/* harmony import */ var _smithy_core_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23609);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_aws_response_timeout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47554);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);




/** The error and its causes. A failure to renew credentials has STS's answer among its causes. */
function chainOf(error) {
    return error instanceof Error ? [error, ...chainOf(error.cause)] : [];
}
/** True if AWS has said that the request itself is wrong, so that sending it again cannot help. */
function isClientError(error) {
    const status = error.$metadata?.httpStatusCode ?? 0;
    const isLate = status === 408 || /^Request(?:Expired|Timeout)/.test(error.name);
    return status >= 400 && status < 500 && !isLate && !(0,_smithy_core_retry__WEBPACK_IMPORTED_MODULE_3__.isThrottlingError)(error);
}
class AwsFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** Such as `InvalidGroup.NotFound`. */
    code;
    /** AWS understood the request and turned it down at the first try, so it has made nothing. */
    isRefusal;
    /** An IAM policy forbids the request. */
    isDenial;
    /** The network, throttling or a fault at AWS caused it, so the same request may work later. */
    isTransient;
    /** The endpoint has left several requests in a row unanswered. */
    isFrozen;
    constructor(operation, cause, detail) {
        const { name = 'Error', $metadata } = cause;
        const advice = name === 'CredentialsProviderError' ? ' Set AWS credentials in the environment, a profile or the template.' : '';
        super(`${operation} failed: ${name === 'Error' || cause instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? '' : `${name}: `}${detail}${advice}`, {
            cause,
        });
        this.code = name;
        this.isRefusal = ($metadata?.httpStatusCode ?? 500) < 500 && ($metadata?.attempts ?? 1) === 1;
        this.isDenial = /^(?:Client\.)?(?:UnauthorizedOperation|AccessDenied)/.test(name);
        this.isTransient = !chainOf(cause).some(isClientError);
        this.isFrozen = chainOf(cause).some((error) => error instanceof _system_aws_response_timeout_js__WEBPACK_IMPORTED_MODULE_1__/* .EndpointFrozen */ .Uo);
    }
}
const NOT_FOUND = /\.NotFound\b|\.Unavailable\b|^NoSuchEntity/;
/** Gives undefined if IAM forbids the call. It is for calls that Packer does not make, which a policy may leave out. */
function ifAllowed(call) {
    return call.catch((error) => {
        if (error instanceof AwsFailure && error.isDenial)
            return undefined;
        throw error;
    });
}
/** Relabels the matching errors as client errors before the SDK's retry logic, which goes by the status, sees them. */
function stopRetriesOn(codes, middlewares) {
    const relabel = (error) => {
        const [outermost] = chainOf(error);
        if (outermost?.$metadata && codes.test(outermost.name))
            outermost.$metadata.httpStatusCode = 400;
        throw error;
    };
    middlewares.add((next) => (args) => next(args).catch(relabel), { step: 'finalizeRequest', priority: 'low' });
}
const RETRY_MILLISECONDS = 5 * 60_000;
const CREATE_GRACE_MILLISECONDS = 4000;
/** One AWS service in one region. The SDK itself retries throttled requests and brief failures. */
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
        const send = (abortSignal) => {
            const command = new this.#commands[name](input);
            if (options.failOn)
                stopRetriesOn(options.failOn, command.middlewareStack);
            // The SDK ignores the signal while it waits for credentials or for a retry.
            return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .untilAborted */ .Eu)(this.#client.send(command, { abortSignal }), abortSignal);
        };
        const deadline = Date.now() + (options.retryMilliseconds ?? RETRY_MILLISECONDS);
        for (let delay = 250;; delay = Math.min(delay * 2, 10_000)) {
            signal.throwIfAborted();
            try {
                return await (options.creates ? (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .withGraceAfter */ .ve)(signal, CREATE_GRACE_MILLISECONDS, send) : send(signal));
            }
            catch (error) {
                signal.throwIfAborted();
                const mayPass = error instanceof Error && options.retryOn?.test(`${error.name}: ${error.message}`);
                if (!mayPass || Date.now() > deadline)
                    throw new AwsFailure(name, error, await this.#explain((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)));
            }
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(delay, signal);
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

/***/ 47554:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ CLEANUP_TIMEOUT_MILLISECONDS),
/* harmony export */   LX: () => (/* binding */ ResponseTimeout),
/* harmony export */   Uo: () => (/* binding */ EndpointFrozen),
/* harmony export */   vd: () => (/* binding */ DEFAULT_TIMEOUT_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27568);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74362);




/** How long one request may go without a byte of its answer. */
const DEFAULT_TIMEOUT_MILLISECONDS = 60_000;
/** Shorter, because somebody may have pressed Ctrl-C, and what is left stays in the journal for another try. */
const CLEANUP_TIMEOUT_MILLISECONDS = 20_000;
/** The limit for an endpoint that has already timed out twice, so that each further resource fails quickly. */
const LAST_CHANCE_MILLISECONDS = 5000;
const SILENT_ATTEMPTS = 2;
/** An endpoint has left several requests in a row unanswered. The SDK does not retry this error. */
class EndpointFrozen extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
/** Gives up on an endpoint after two unanswered requests in a row. The SDK alone would wait in full at every retry. */
class ResponseTimeout {
    #origin;
    #unanswered = 0;
    constructor(origin) {
        this.#origin = origin;
    }
    /** Reads the whole answer, since an endpoint can also freeze within it. */
    async send(options, request) {
        // Requests that wait side by side count as one attempt.
        const attempt = this.#unanswered + 1;
        const milliseconds = attempt > SILENT_ATTEMPTS ? LAST_CHANCE_MILLISECONDS : options.milliseconds;
        const silent = new AbortController();
        const timer = setTimeout(() => silent.abort(), milliseconds);
        const signal = AbortSignal.any([options.signal, silent.signal]);
        try {
            const { response } = await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_3__/* .untilAborted */ .Eu)(request(signal), signal);
            const pieces = [];
            for await (const piece of response.body) {
                timer.refresh();
                pieces.push(piece);
            }
            this.#unanswered = 0;
            response.body = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(pieces, { objectMode: false });
            return { response };
        }
        catch (error) {
            options.signal.throwIfAborted();
            if (!silent.signal.aborted)
                throw error;
            this.#unanswered = Math.max(this.#unanswered, attempt);
            throw this.#timeoutError(attempt, milliseconds);
        }
        finally {
            clearTimeout(timer);
        }
    }
    #timeoutError(attempt, milliseconds) {
        if (attempt > SILENT_ATTEMPTS)
            return new EndpointFrozen(`${this.#origin} still does not answer.`);
        const message = `${this.#origin} has not answered for ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(attempt * milliseconds)}.`;
        if (attempt === SILENT_ATTEMPTS)
            return new EndpointFrozen(message);
        // The SDK repeats a request that fails under this name.
        return Object.assign(new Error(message), { name: 'TimeoutError' });
    }
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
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
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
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