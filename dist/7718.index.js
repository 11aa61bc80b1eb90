"use strict";
exports.id = 7718;
exports.ids = [7718];
exports.modules = {

/***/ 27718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JOURNAL_STATE: () => (/* binding */ JOURNAL_STATE),
/* harmony export */   SECRETS_STATE: () => (/* binding */ SECRETS_STATE),
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The state in which `main` leaves the folder of its clean-up journal. */
const JOURNAL_STATE = 'journal';
/** And, as Base64 of JSON, credentials that the template held. The runner shows state to this action alone. */
const SECRETS_STATE = 'secrets';
/** Finishes the clean-up of a `main` that was cancelled or killed. Nearly always there is none, and nothing is loaded. */
async function runPost() {
    const journalFolder = process.env[`STATE_${JOURNAL_STATE}`];
    if (!journalFolder || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(journalFolder) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(journalFolder).length === 0)
        return;
    const { finishCleanup } = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(8410), __webpack_require__.e(5130)]).then(__webpack_require__.bind(__webpack_require__, 85130));
    try {
        process.exitCode = (await finishCleanup(journalFolder)) ? 0 : 1;
    }
    catch (error) {
        process.stdout.write(`Cannot finish the clean-up: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}\n`);
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 73342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   HR: () => (/* binding */ Failure),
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


/***/ })

};
;