"use strict";
exports.id = 3198;
exports.ids = [3198];
exports.modules = {

/***/ 3198:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findImage: () => (/* binding */ findImage),
/* harmony export */   snapshotsOf: () => (/* binding */ snapshotsOf),
/* harmony export */   tagsOf: () => (/* binding */ tagsOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_aws_access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97589);
/* harmony import */ var _options_filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98355);



async function findImage(ec2, id, filter) {
    const query = {
        ImageIds: id === undefined ? undefined : [id],
        Filters: (0,_system_aws_access_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessEmpty */ .A)((0,_options_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .ec2Filters */ .aW)(filter)),
        Owners: (0,_system_aws_access_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessEmpty */ .A)(filter?.owners),
        IncludeDeprecated: filter?.include_deprecated || undefined,
    };
    const images = await ec2.list('DescribeImages', query, (page) => page.Images);
    // Like the official plugin, compare whole seconds, and take the last that EC2 lists among equals.
    const newest = images.toSorted((a, b) => creationSecond(a) - creationSecond(b)).at(-1);
    if (newest === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`No AMI matches ${JSON.stringify(query)}.`);
    if (images.length > 1 && !filter?.most_recent)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${images.length} AMIs match. Narrow the filter, or set most_recent = true.`);
    return newest;
}
function creationSecond({ CreationDate = '' }) {
    return Math.floor(Date.parse(CreationDate) / 1000) || 0;
}
function tagsOf({ Tags = [] }) {
    return Object.fromEntries(Tags.map(({ Key = '', Value = '' }) => [Key, Value]));
}
function snapshotsOf({ BlockDeviceMappings = [] }) {
    return BlockDeviceMappings.flatMap(({ Ebs }) => Ebs?.SnapshotId ?? []);
}


/***/ }),

/***/ 97589:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ unlessEmpty),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
/** AWS's tools take an empty setting for one that is not there. */
function firstSet(...candidates) {
    return candidates.find((candidate) => candidate !== undefined && candidate !== '');
}
/** The SDK sends an empty list as a parameter with no value, which some calls refuse and others read as "remove all". */
function unlessEmpty(items) {
    return items === undefined || items.length === 0 ? undefined : [...items];
}


/***/ })

};
;