"use strict";
exports.id = 2983;
exports.ids = [2983];
exports.modules = {

/***/ 2983:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMapping: () => (/* binding */ readMapping)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** Scalars keep their text, so `1.10` and `0755` arrive as typed. The variable's type then says what they are. */
function readMapping(text, reject) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const { contents, errors } = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
    const rejectAt = (offset, problem) => reject(lineCounter.linePos(offset).line, problem);
    function valueOf(node) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)(node.items.map(valueOf));
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)(entriesOf(node));
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            rejectAt(node.range?.[0] ?? 0, 'a value that starts with "*" needs quotes.');
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)('');
        if (node.tag !== undefined || node.anchor !== undefined)
            rejectAt(node.range?.[0] ?? 0, 'a value that starts with "!" or "&" needs quotes.');
        return node.type === 'PLAIN' && node.source === 'null' ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .nullValue */ .Pv)() : (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(node.source ?? '');
    }
    function entriesOf({ items, range }) {
        if (!items.every(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key)))
            rejectAt(range?.[0] ?? 0, 'a key must be a name. A value that starts with "{" needs quotes.');
        return items.flatMap(({ key, value }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) ? [[key.source ?? '', valueOf(value)]] : []);
    }
    // The parser's own messages may quote the text.
    for (const { code, pos } of errors)
        rejectAt(pos[0], `it is not valid YAML or JSON (${code.toLowerCase().replaceAll('_', ' ')}).`);
    if (errors.length > 0)
        return [];
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(contents))
        rejectAt(0, 'expected a mapping from names to values.');
    return ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(contents) ? entriesOf(contents) : []).map(([name, value]) => ({
        name,
        value: value.kind === 'string' ? value.value : value,
        texts: [...(0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .walkValue */ .VE)(value)].flatMap((part) => (part.kind === 'string' ? [part.value] : [])),
    }));
}


/***/ })

};
;