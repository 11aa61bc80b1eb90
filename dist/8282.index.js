"use strict";
exports.id = 8282;
exports.ids = [8282];
exports.modules = {

/***/ 18282:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nullDatasource: () => (/* binding */ nullDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51548);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17223);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70550);




const nullDatasource = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_2__/* .defineDatasource */ .v8)({
    summary: 'Gives back its `input` as `output`. It is for trying out how data sources and locals depend on each other.',
    schema: {
        input: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ required: true, doc: 'The text to give back.' }),
    },
    isPure: true,
    output: (0,_hcl_values_type_js__WEBPACK_IMPORTED_MODULE_0__/* .objectOf */ .Xy)([['output', _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An]]),
    read: ({ input }) => Promise.resolve((0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)([['output', (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(input)]])),
});


/***/ })

};
;