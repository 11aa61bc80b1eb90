"use strict";
exports.id = 7316;
exports.ids = [7316];
exports.modules = {

/***/ 47316:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decodeIn: () => (/* binding */ decodeIn),
/* harmony export */   encodeIn: () => (/* binding */ encodeIn)
/* harmony export */ });
/* harmony import */ var iconv_lite__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31748);
/* harmony import */ var iconv_lite__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(iconv_lite__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _eval_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46342);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8199);



/** iconv-lite also accepts these names, which are not character sets that Packer knows. */
const NOT_CHARSETS = /^(?:base64|hex|binary|cesu-?8|ucs-?[24].*|utf-?(?:7.*|32.*|8|16[lb]e)|\d+)$/i;
const UNICODE = /^utf-(?:8|16[lb]e)$/i;
function checkName(encoding) {
    if (iconv_lite__WEBPACK_IMPORTED_MODULE_0___default().encodingExists(encoding) && (UNICODE.test(encoding) || !NOT_CHARSETS.test(encoding)))
        return;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .R(`${(0,_define_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(encoding)} is not the IANA name of an encoding that can be used.`, 1);
}
function encodeIn(encoding, text) {
    checkName(encoding);
    if (/^utf-?16$/i.test(encoding))
        return iconv_lite__WEBPACK_IMPORTED_MODULE_0___default().encode(text, 'utf-16be', { addBOM: true });
    const bytes = iconv_lite__WEBPACK_IMPORTED_MODULE_0___default().encode(text, encoding);
    if (iconv_lite__WEBPACK_IMPORTED_MODULE_0___default().decode(bytes, encoding, { stripBOM: false }) === text)
        return bytes;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .R('The text has characters that the encoding lacks.', 0);
}
function decodeIn(encoding, bytes) {
    checkName(encoding);
    const hasMark = /^utf-?16$/i.test(encoding);
    const order = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-16be';
    const text = iconv_lite__WEBPACK_IMPORTED_MODULE_0___default().decode(bytes, hasMark ? order : encoding, { stripBOM: hasMark });
    const isCutShort = /^utf-?16/i.test(encoding) && bytes.length % 2 === 1;
    if (isCutShort || /[\uFFFD\p{Surrogate}]/u.test(text))
        throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .CallError */ .R('The bytes are not text in this encoding.', 0);
    return text;
}


/***/ })

};
;