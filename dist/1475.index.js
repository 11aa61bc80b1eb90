"use strict";
exports.id = 1475;
exports.ids = [1475];
exports.modules = {

/***/ 21475:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keeperCleanup: () => (/* binding */ keeperCleanup)
/* harmony export */ });
/* harmony import */ var _sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30558);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);


const POLL_MILLISECONDS = 100;
/** A keeper has the plugin clean up by itself. All that is left to do is to wait, so that the job does not end first. */
const keeperCleanup = {
    name: 'plugin-keeper',
    describe: ({ pid }) => `what the plugin builder in process ${pid} had made`,
    async remove(keeper, { ui, signal }) {
        if ((0,_sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .isAlive */ ._)(keeper))
            ui.say("Waiting for a plugin's builder to finish its clean-up...");
        while ((0,_sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .isAlive */ ._)(keeper))
            await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(POLL_MILLISECONDS, signal);
    },
};


/***/ }),

/***/ 30558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   w: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


function identifyProcess(pid) {
    return { pid, started: linuxStatus(pid)?.started };
}
function isAlive({ pid, started }) {
    const status = linuxStatus(pid);
    if (status !== undefined)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function linuxStatus(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/${pid}/stat`, 'utf8');
        // The command's name, in brackets, may hold spaces; the fields after it are fixed.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const boot = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
    }
    catch {
        return undefined;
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