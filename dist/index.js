/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 16007:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D: () => (/* binding */ CANCEL_SIGNALS),
  z: () => (/* binding */ supervise)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __nccwpck_require__(73342);
// EXTERNAL MODULE: ./src/engine/session/faults/event-loop.ts
var event_loop = __nccwpck_require__(35690);
// EXTERNAL MODULE: ./src/engine/session/faults/watchdog.ts
var faults_watchdog = __nccwpck_require__(13568);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(73024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/cli/standard-streams.ts


/** What a write gives when the reader of a pipe or socket has gone, as `head` does. That is the reader's choice. */
const READER_GONE = new Set(['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF']);
/**
 * Calls `onLoss` once for each standard stream that loses output, and says so on the other stream.
 * No write throws or blocks because of it, so clean-up goes on.
 */
function watchStandardStreams(onLoss) {
    const watch = (stream, name, other) => {
        let hasLost = false;
        const lose = (error) => {
            const code = (0,failure/* codeOf */.$N)(error) ?? '';
            const isHungUp = stream.isTTY && code === 'EIO';
            // A pipeline that is torn down passes its reason on to the stream, though no write has failed.
            const isFailedWrite = error instanceof Error && 'errno' in error;
            if (hasLost || !isFailedWrite || isHungUp || READER_GONE.has(code))
                return;
            hasLost = true;
            onLoss();
            process[other].write(`Error: Cannot write to ${name}: ${(0,failure/* fileProblem */.Wj)(error)}.\n`);
        };
        stream.on('error', lose);
        if (isFileOrDevice(stream))
            completeShortWrites(stream, lose);
    };
    onFirstUse('stdout', (stream) => watch(stream, 'standard output', 'stderr'));
    onFirstUse('stderr', (stream) => watch(stream, 'standard error', 'stdout'));
}
/** Node opens a standard stream when it is first asked for. That takes a tenth of the time of a silent `fmt -check`. */
function onFirstUse(name, prepare) {
    const original = Object.getOwnPropertyDescriptor(process, name) ?? {};
    Object.defineProperty(process, name, {
        get() {
            Object.defineProperty(process, name, original);
            prepare(process[name]);
            return process[name];
        },
    });
}
/** Resolves when all that was written so far has left the process, or has failed to. */
async function flushStandardStreams() {
    const streams = [process.stdout, process.stderr];
    await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
}
function isFileOrDevice(stream) {
    try {
        const stats = external_node_fs_default().fstatSync(stream.fd);
        return !stream.isTTY && (stats.isFile() || stats.isCharacterDevice());
    }
    catch {
        // A Windows process may have been started with no such stream.
        return false;
    }
}
/**
 * Node writes to a redirected stream once and ignores how much was taken, so the write that fills a disk is cut short
 * in silence. The stream itself is changed because the Actions toolkit writes to it too.
 */
function completeShortWrites(stream, onError) {
    stream._write = (chunk, _encoding, done) => {
        try {
            // Given a descriptor, this writes at the current position until all is written or an error says why not.
            external_node_fs_default().writeFileSync(stream.fd, chunk);
        }
        catch (error) {
            onError(error);
        }
        done();
    };
}

;// CONCATENATED MODULE: ./src/cli/supervise.ts




/** SIGBREAK is Ctrl-Break on Windows, and the second signal that a runner sends there. Elsewhere it never comes. */
const CANCEL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];
const AFTER_FAULT = { patienceMilliseconds: 30_000, alwaysRecovers: true };
const FLUSH_MILLISECONDS = 2000;
/**
 * Runs a front as the whole process. The exit code is 1 unless the front returned another, nothing went wrong beside
 * it, and all its output was written.
 *
 * A keeper differs in two ways. It has no journal to fall back on, so after a fault it waits for as long as its plugin's
 * clean-up takes. And it must exit with its input still open, since that is how the engine learns of a plugin's crash.
 */
async function supervise(front, { isKeeper = false } = {}) {
    let exitCode = 1;
    let hasLostOutput = false;
    let hasReturned = false;
    process.exitCode = 1;
    // Decided at the last moment, which also overrules a dependency that calls process.exit(0).
    process.on('exit', () => {
        process.exitCode = hasLostOutput ? 1 : exitCode;
    });
    watchStandardStreams(() => {
        hasLostOutput = true;
    });
    const watchdog = new faults_watchdog/* Watchdog */.I({ report: (fault) => process.stderr.write(`Error: ${describeFault(fault)}\n`) });
    const onStrayError = (error) => {
        exitCode = 1;
        watchdog.fault(error);
        if (hasReturned)
            void exitNow();
    };
    process.on('uncaughtException', onStrayError).on('unhandledRejection', onStrayError);
    try {
        exitCode = await watchdog.watch(() => front(watchdog), isKeeper ? {} : AFTER_FAULT);
        hasReturned = true;
    }
    catch {
        // The watchdog has reported it.
    }
    if (!hasReturned || isKeeper)
        await exitNow();
}
/** Adds, to anything but an expected failure, that the user is not to blame. */
function describeFault(fault) {
    const advice = fault instanceof failure/* Failure */.HR ? '' : '\nThis is a fault in Packwright; please report it.';
    return (0,failure/* messageOf */.bD)(fault) + advice;
}
/** Broken work may have left a socket or a timer behind that would keep the process alive. */
async function exitNow() {
    await (0,event_loop/* unlessStuck */.BO)(flushStandardStreams(), FLUSH_MILLISECONDS);
    process.exit();
}


/***/ }),

/***/ 73342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   Qu: () => (/* binding */ withoutFullStop),
/* harmony export */   Wj: () => (/* binding */ fileProblem),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An expected way for work to end badly. Its message is written for the user and is shown with no stack trace. */
class Failure extends Error {
    name = 'Failure';
    /** The place at fault, where the thrower knows a better one than the block that was running. */
    subject;
    constructor(message, options = {}) {
        super(message, { cause: options.cause });
        this.subject = options.subject;
    }
}
function messageOf(error) {
    if (error instanceof AggregateError && error.message === '')
        return error.errors.map(messageOf).join('; ');
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
const FILE_PROBLEMS = new Map([
    ['ENOENT', 'no such file or folder'],
    ['EACCES', 'permission denied'],
    ['EPERM', 'operation not permitted'],
    ['EISDIR', 'it is a folder'],
    ['ENOTDIR', 'a part of the path is not a folder'],
    ['ELOOP', 'its symbolic links form a loop'],
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the file system is read-only'],
    ['ENAMETOOLONG', 'the name is too long'],
]);
/** Why a file operation failed, without the system call and absolute path that Node adds. */
function fileProblem(error) {
    return FILE_PROBLEMS.get(codeOf(error) ?? '') ?? messageOf(error);
}
/** Prepares a message for use inside a longer sentence. */
function withoutFullStop(message) {
    return message.replace(/\.$/, '');
}


/***/ }),

/***/ 35690:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ unlessStuck),
/* harmony export */   Dw: () => (/* binding */ OVERDUE),
/* harmony export */   _c: () => (/* binding */ DRAINED)
/* harmony export */ });
/** The event loop ran empty, so nothing is left that could settle the promise. */
const DRAINED = Symbol('drained');
/** The promise did not settle in the time allowed. */
const OVERDUE = Symbol('overdue');
/** All waiting calls share one listener, so that many calls of the library at once do not set off Node's leak warning. */
const waiters = new Set();
function wakeWaiters() {
    // Node emits `beforeExit` again only if the event loop has had work since the last time.
    setImmediate(() => undefined);
    for (const wake of waiters)
        wake();
}
/** Waits for `work`, but notices when Node is about to exit without it. The wait itself keeps no process alive. */
async function unlessStuck(work, milliseconds) {
    let wake = () => undefined;
    let timer;
    const stuck = new Promise((resolve) => {
        wake = () => resolve(DRAINED);
        if (milliseconds !== undefined)
            timer = setTimeout(() => resolve(OVERDUE), milliseconds).unref();
    });
    if (waiters.size === 0)
        process.on('beforeExit', wakeWaiters);
    waiters.add(wake);
    try {
        return await Promise.race([work, stuck]);
    }
    finally {
        clearTimeout(timer);
        waiters.delete(wake);
        if (waiters.size === 0)
            process.off('beforeExit', wakeWaiters);
    }
}


/***/ }),

/***/ 13568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Watchdog)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(73342);
/* harmony import */ var _event_loop_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(35690);


const RECOVERY_MILLISECONDS = 300_000;
/** Sees to it that a front's work ends in a result or in a reported fault, and that clean-up follows a fault. */
class Watchdog {
    /** A front replaces it once it has a session, which knows the secrets to hide and the journal to recover. */
    handler;
    #cancellation = new AbortController();
    #faulted;
    #announceFault = () => undefined;
    #firstFault;
    constructor(handler) {
        this.handler = handler;
        this.#faulted = new Promise((resolve) => {
            this.#announceFault = () => resolve(undefined);
        });
    }
    /** The signal to do the work under. It aborts at a cancel and at a fault. */
    get signal() {
        return this.#cancellation.signal;
    }
    cancel(reason) {
        this.#cancellation.abort(reason);
    }
    /** Reports an error that the work itself will not see, and cancels the work. Later faults are dropped, since most follow from the first. */
    fault = (error) => {
        if (this.#firstFault !== undefined)
            return;
        this.#firstFault = { error };
        this.#announceFault();
        this.#report(error);
        this.cancel(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('Cancelled after a fault.'));
    };
    /** Resolves to the result of `work`, or rejects with the first fault once the clean-up is over. */
    async watch(work, { patienceMilliseconds, alwaysRecovers } = {}) {
        const running = Promise.resolve().then(work);
        const settled = running.then(() => undefined, this.fault);
        if ((await (0,_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessStuck */ .BO)(Promise.race([settled, this.#faulted]))) === _event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .DRAINED */ ._c) {
            this.fault(new Error('The run stopped before it had finished: it waited for something that can no longer happen.'));
        }
        if (this.#firstFault === undefined)
            return running;
        const isStuck = (await (0,_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessStuck */ .BO)(settled, patienceMilliseconds)) !== undefined;
        if (isStuck || alwaysRecovers)
            await this.#recover();
        throw this.#firstFault.error;
    }
    async #recover() {
        try {
            const outcome = await (0,_event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessStuck */ .BO)(Promise.resolve(this.handler.recover?.()), RECOVERY_MILLISECONDS);
            if (outcome === _event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .DRAINED */ ._c || outcome === _event_loop_js__WEBPACK_IMPORTED_MODULE_1__/* .OVERDUE */ .Dw) {
                this.#report(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The clean-up did not finish. Its journal lists what is left.'));
            }
        }
        catch (error) {
            this.#report(error);
        }
    }
    #report(error) {
        try {
            this.handler.report(error);
        }
        catch {
            // The fault may lie in the reporting itself. Clean-up and the failing status must follow all the same.
        }
    }
}


/***/ }),

/***/ 40406:
/***/ (function (module) {

module.exports = require("./crypto/build/Release/sshcrypto.node");

/***/ }),

/***/ 42613:
/***/ (function (module) {

module.exports = require("assert");

/***/ }),

/***/ 20181:
/***/ (function (module) {

module.exports = require("buffer");

/***/ }),

/***/ 35317:
/***/ (function (module) {

module.exports = require("child_process");

/***/ }),

/***/ 49140:
/***/ (function (module) {

module.exports = require("constants");

/***/ }),

/***/ 64573:
/***/ (function (module) {

module.exports = require("cpu-features");

/***/ }),

/***/ 76982:
/***/ (function (module) {

module.exports = require("crypto");

/***/ }),

/***/ 72250:
/***/ (function (module) {

module.exports = require("dns");

/***/ }),

/***/ 24434:
/***/ (function (module) {

module.exports = require("events");

/***/ }),

/***/ 79896:
/***/ (function (module) {

module.exports = require("fs");

/***/ }),

/***/ 91943:
/***/ (function (module) {

module.exports = require("fs/promises");

/***/ }),

/***/ 58611:
/***/ (function (module) {

module.exports = require("http");

/***/ }),

/***/ 65692:
/***/ (function (module) {

module.exports = require("https");

/***/ }),

/***/ 69278:
/***/ (function (module) {

module.exports = require("net");

/***/ }),

/***/ 34589:
/***/ (function (module) {

module.exports = require("node:assert");

/***/ }),

/***/ 16698:
/***/ (function (module) {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ (function (module) {

module.exports = require("node:buffer");

/***/ }),

/***/ 31421:
/***/ (function (module) {

module.exports = require("node:child_process");

/***/ }),

/***/ 37540:
/***/ (function (module) {

module.exports = require("node:console");

/***/ }),

/***/ 77598:
/***/ (function (module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 53053:
/***/ (function (module) {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ (function (module) {

module.exports = require("node:dns");

/***/ }),

/***/ 78474:
/***/ (function (module) {

module.exports = require("node:events");

/***/ }),

/***/ 73024:
/***/ (function (module) {

module.exports = require("node:fs");

/***/ }),

/***/ 51455:
/***/ (function (module) {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ (function (module) {

module.exports = require("node:http");

/***/ }),

/***/ 32467:
/***/ (function (module) {

module.exports = require("node:http2");

/***/ }),

/***/ 44708:
/***/ (function (module) {

module.exports = require("node:https");

/***/ }),

/***/ 98995:
/***/ (function (module) {

module.exports = require("node:module");

/***/ }),

/***/ 77030:
/***/ (function (module) {

module.exports = require("node:net");

/***/ }),

/***/ 48161:
/***/ (function (module) {

module.exports = require("node:os");

/***/ }),

/***/ 76760:
/***/ (function (module) {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ (function (module) {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ (function (module) {

module.exports = require("node:process");

/***/ }),

/***/ 41792:
/***/ (function (module) {

module.exports = require("node:querystring");

/***/ }),

/***/ 80481:
/***/ (function (module) {

module.exports = require("node:readline");

/***/ }),

/***/ 57075:
/***/ (function (module) {

module.exports = require("node:stream");

/***/ }),

/***/ 38321:
/***/ (function (module) {

module.exports = require("node:stream/consumers");

/***/ }),

/***/ 46466:
/***/ (function (module) {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 46193:
/***/ (function (module) {

module.exports = require("node:string_decoder");

/***/ }),

/***/ 58500:
/***/ (function (module) {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ (function (module) {

module.exports = require("node:tls");

/***/ }),

/***/ 73136:
/***/ (function (module) {

module.exports = require("node:url");

/***/ }),

/***/ 57975:
/***/ (function (module) {

module.exports = require("node:util");

/***/ }),

/***/ 73429:
/***/ (function (module) {

module.exports = require("node:util/types");

/***/ }),

/***/ 78877:
/***/ (function (module) {

module.exports = new Proxy({}, { get: (_, name) => (name === "__esModule" ? false : require("node:v8")[name]) });

/***/ }),

/***/ 30714:
/***/ (function (module) {

module.exports = require("node:vm");

/***/ }),

/***/ 75919:
/***/ (function (module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ (function (module) {

module.exports = require("node:zlib");

/***/ }),

/***/ 70857:
/***/ (function (module) {

module.exports = require("os");

/***/ }),

/***/ 16928:
/***/ (function (module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function (module) {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ (function (module) {

module.exports = require("stream");

/***/ }),

/***/ 13193:
/***/ (function (module) {

module.exports = require("string_decoder");

/***/ }),

/***/ 53557:
/***/ (function (module) {

module.exports = require("timers");

/***/ }),

/***/ 64756:
/***/ (function (module) {

module.exports = require("tls");

/***/ }),

/***/ 52018:
/***/ (function (module) {

module.exports = require("tty");

/***/ }),

/***/ 87016:
/***/ (function (module) {

module.exports = require("url");

/***/ }),

/***/ 39023:
/***/ (function (module) {

module.exports = require("util");

/***/ }),

/***/ 43106:
/***/ (function (module) {

module.exports = require("zlib");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			id: moduleId,
/******/ 			loaded: false,
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Flag the module as loaded
/******/ 		module.loaded = true;
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/node module decorator */
/******/ 	(() => {
/******/ 		__nccwpck_require__.nmd = (module) => {
/******/ 			module.paths = [];
/******/ 			if (!module.children) module.children = [];
/******/ 			return module;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			8792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
__nccwpck_require__.r(__webpack_exports__);
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cli: () => (/* binding */ cli),
/* harmony export */   keeper: () => (/* binding */ keeper),
/* harmony export */   library: () => (/* binding */ library),
/* harmony export */   main: () => (/* binding */ main),
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _cli_supervise_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(16007);
// Each entry loads only its own front, so the command line never pays for the Actions toolkit.
// `installDir` is the folder of the launcher that calls it.

function main(installDir) {
    return (0,_cli_supervise_js__WEBPACK_IMPORTED_MODULE_0__/* .supervise */ .z)(async (watchdog) => (await Promise.all(/* import() */[__nccwpck_require__.e(3838), __nccwpck_require__.e(8586), __nccwpck_require__.e(3653), __nccwpck_require__.e(513), __nccwpck_require__.e(7957), __nccwpck_require__.e(8453), __nccwpck_require__.e(2665), __nccwpck_require__.e(5062), __nccwpck_require__.e(5768)]).then(__nccwpck_require__.bind(__nccwpck_require__, 95768))).runMain(watchdog, installDir));
}
function post() {
    return (0,_cli_supervise_js__WEBPACK_IMPORTED_MODULE_0__/* .supervise */ .z)(async (watchdog) => (await __nccwpck_require__.e(/* import() */ 7718).then(__nccwpck_require__.bind(__nccwpck_require__, 27718))).runPost(watchdog));
}
function cli(installDir) {
    return (0,_cli_supervise_js__WEBPACK_IMPORTED_MODULE_0__/* .supervise */ .z)(async (watchdog) => (await Promise.all(/* import() */[__nccwpck_require__.e(7957), __nccwpck_require__.e(8453), __nccwpck_require__.e(2081)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2081))).runAsProcess(watchdog, installDir));
}
function keeper() {
    return (0,_cli_supervise_js__WEBPACK_IMPORTED_MODULE_0__/* .supervise */ .z)(async (watchdog) => (await Promise.all(/* import() */[__nccwpck_require__.e(6435), __nccwpck_require__.e(7957), __nccwpck_require__.e(3855), __nccwpck_require__.e(6377)]).then(__nccwpck_require__.bind(__nccwpck_require__, 81222))).runKeeper(watchdog), { isKeeper: true });
}
async function library(installDir) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(8586), __nccwpck_require__.e(3653), __nccwpck_require__.e(513), __nccwpck_require__.e(6270), __nccwpck_require__.e(7957), __nccwpck_require__.e(8453), __nccwpck_require__.e(2665), __nccwpck_require__.e(2297), __nccwpck_require__.e(5483), __nccwpck_require__.e(2711)]).then(__nccwpck_require__.bind(__nccwpck_require__, 45303))).createLibrary(installDir);
}

module.exports = __webpack_exports__;
/******/ })()
;