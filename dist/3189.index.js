"use strict";
exports.id = 3189;
exports.ids = [3189];
exports.modules = {

/***/ 93073:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ convert)
/* harmony export */ });
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42529);
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84192);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49753);
/* harmony import */ var _set_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58962);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51548);
/* harmony import */ var _unify_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26357);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62811);







const BOOL_TEXTS = new Map([
    ['true', true],
    ['1', true],
    ['false', false],
    ['0', false],
]);
/** Each part of the result keeps the mark of the part that it came from. */
function convert(value, type) {
    const result = fit(value, type);
    if (result.kind !== 'misfit')
        return { value: result };
    const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}
function misfit(reason) {
    return { kind: 'misfit', reason, path: [] };
}
function wrongType(given, wanted) {
    return misfit(`${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .describeTypeWithArticle */ .e)(wanted)} is required, not ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_6__/* .describeTypeWithArticle */ .e)(given)}`);
}
function fit(value, type) {
    if (type.kind === 'dynamic' || (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(value.type, type))
        return value;
    const result = fitContent(value, type);
    if (!value.sensitive)
        return result;
    return result.kind === 'misfit' ? misfit(result.reason) : (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .markSensitive */ .yO)(result);
}
function fitContent(value, type) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .canConvert */ .yG)(value.type, type))
                return wrongType(value.type, type);
            return { kind: value.kind, type: settle(type, value.type) };
        case 'bool':
        case 'number':
            return type.kind === 'string' ? (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .stringValue */ .r$)(value.value.toString()) : wrongType(value.type, type);
        case 'string':
            return fitString(value.value, type) ?? wrongType(value.type, type);
        case 'sequence':
            if (type.kind === 'list' || type.kind === 'set')
                return fitSequence(value, type);
            return type.kind === 'tuple' && value.type.kind === 'tuple' ? fitTuple(value, type) : wrongType(value.type, type);
        case 'mapping':
            if (type.kind === 'object')
                return fitObject(value, type);
            return type.kind === 'map' ? fitMap(value, type) : wrongType(value.type, type);
    }
}
function fitString(text, type) {
    if (type.kind === 'number') {
        const number = _number_js__WEBPACK_IMPORTED_MODULE_1__/* .HclNumber */ .D.parse(text);
        return number ? (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .numberValue */ .Vg)(number) : misfit('a number is required, and this string does not hold one');
    }
    if (type.kind !== 'bool')
        return undefined;
    const truth = BOOL_TEXTS.get(text);
    return truth === undefined ? misfit('a bool is required: true or false, in lower case') : (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .boolValue */ .ks)(truth);
}
function fitSequence(value, type) {
    const fitted = fitElements(value, [...value.items.entries()], type);
    if ('reason' in fitted)
        return fitted;
    const items = fitted.parts.map(([, item]) => item);
    if (type.kind === 'set')
        return (0,_set_js__WEBPACK_IMPORTED_MODULE_2__/* .setValue */ .KY)(fitted.element, items);
    const list = (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .listValue */ .a3)(fitted.element, items);
    // Unknown items of a set may turn out to be one, so neither the order nor the length is known.
    return value.type.kind === 'set' && items.length > 1 && !(0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isWhollyKnown */ .nH)(value) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .unknownValue */ .Uo)(list.type) : list;
}
function fitMap(value, type) {
    const fitted = fitElements(value, [...value.entries], type);
    return 'reason' in fitted ? fitted : (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .mapValue */ .IS)(fitted.element, fitted.parts);
}
/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements(container, given, type) {
    if (given.length === 0) {
        if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .canConvert */ .yG)(container.type, type))
            return wrongType(container.type, type);
        return { element: settle(type.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .partTypes */ .t2)(container.type)[0] ?? _type_js__WEBPACK_IMPORTED_MODULE_3__/* .DYNAMIC */ .u5), parts: [] };
    }
    let parts = fitParts(given, () => type.element);
    // A round can settle a type that an earlier one had to leave open, as for an empty list beside a full one.
    for (let previous = type.element; !('reason' in parts);) {
        const element = (0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .unify */ .QF)(parts.map(([, part]) => part.type));
        if (element !== undefined && parts.every(([, part]) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(part.type, element)))
            return { element, parts };
        if (element === undefined || (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(element, previous)) {
            const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
            if (element !== undefined && isStillOpen)
                return { element, parts };
            return misfit(`all elements of a ${type.kind} must have the same type`);
        }
        previous = element;
        parts = fitParts(parts, () => element);
    }
    return parts;
}
function fitTuple(value, type) {
    const { length } = type.elements;
    if (value.items.length !== length)
        return misfit(`a tuple of length ${length} is required`);
    const parts = fitParts([...value.items.entries()], (index) => type.elements[index]);
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .tupleValue */ .kq)(parts.map(([, item]) => item));
}
/** Attributes that the type does not name are dropped. */
function fitObject(value, type) {
    const given = [];
    for (const name of type.attributes.keys()) {
        const attribute = value.entries.get(name);
        if (!attribute && !type.optional?.has(name))
            return misfit(`the attribute ${JSON.stringify(name)} is required`);
        given.push([name, attribute ?? (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .nullValue */ .Pv)()]);
    }
    const parts = fitParts(given, (name) => type.attributes.get(name));
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .objectValue */ .ZH)(parts);
}
function fitParts(parts, typeAt) {
    const fitted = [];
    for (const [key, part] of parts) {
        const result = fit(part, typeAt(key) ?? _type_js__WEBPACK_IMPORTED_MODULE_3__/* .DYNAMIC */ .u5);
        if (result.kind === 'misfit')
            return { ...result, path: [key, ...result.path] };
        fitted.push([key, result]);
    }
    return fitted;
}
/** The type of a value that has no parts to look at: `wanted`, with each `any` filled in from `given`. */
function settle(wanted, given) {
    const settlePart = (part, key) => settle(part, (0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .partType */ .W_)(given, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_3__/* .DYNAMIC */ .u5);
    if (wanted.kind === 'dynamic')
        return given;
    if (wanted.kind === 'tuple')
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_3__/* .tupleOf */ .cF)(wanted.elements.map(settlePart));
    if (wanted.kind === 'object') {
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_3__/* .objectOf */ .Xy)(Array.from(wanted.attributes, ([name, part]) => [name, settlePart(part, name)]));
    }
    if (!('element' in wanted))
        return wanted;
    return { kind: wanted.kind, element: settle(wanted.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .unify */ .QF)((0,_unify_js__WEBPACK_IMPORTED_MODULE_4__/* .partTypes */ .t2)(given)) ?? _type_js__WEBPACK_IMPORTED_MODULE_3__/* .DYNAMIC */ .u5) };
}


/***/ }),

/***/ 42529:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeType),
/* harmony export */   e: () => (/* binding */ describeTypeWithArticle)
/* harmony export */ });
/** A short name for messages, with no article: `string`, `list of number`, `object`. */
function describeType(type) {
    switch (type.kind) {
        case 'list':
        case 'set':
        case 'map':
            return type.element.kind === 'dynamic' ? type.kind : `${type.kind} of ${describeType(type.element)}`;
        case 'dynamic':
            return 'value of any type';
        default:
            return type.kind;
    }
}
/** As `describeType`, after "a" or "an". */
function describeTypeWithArticle(type) {
    return `${type.kind === 'object' ? 'an' : 'a'} ${describeType(type)}`;
}


/***/ }),

/***/ 84192:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lu: () => (/* binding */ valuesEqual),
/* harmony export */   s8: () => (/* binding */ typesEqual),
/* harmony export */   t7: () => (/* binding */ areEqual)
/* harmony export */ });
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


function typesEqual(a, b) {
    return a === b || typesAgree(a, b, false);
}
/** The `==` of the language: nothing is converted, and any two nulls are equal. Unknown if an unknown part decides. */
function valuesEqual(a, b) {
    const verdict = areEqual(a, b);
    const result = verdict === undefined ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownValue */ .Uo)(_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOL */ .HX) : (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(verdict);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(a) || (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(b) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .markSensitive */ .yO)(result) : result;
}
/** As `valuesEqual`, with no marks, and undefined for unknown. */
function areEqual(a, b) {
    if (a.kind === 'unknown' || b.kind === 'unknown') {
        return a.kind === 'null' || b.kind === 'null' || typesAgree(a.type, b.type, true) ? undefined : false;
    }
    if (a.kind === 'null' || b.kind === 'null')
        return a.kind === b.kind;
    if (!typesEqual(a.type, b.type)) {
        return typesAgree(a.type, b.type, true) && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)) ? undefined : false;
    }
    if (a.kind === 'sequence' && b.kind === 'sequence') {
        if (a.type.kind === 'set' && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)))
            return undefined;
        return a.items.length === b.items.length && allEqual(a.items.entries(), (index) => b.items[index]);
    }
    if (a.kind === 'mapping' && b.kind === 'mapping') {
        return a.entries.size === b.entries.size && allEqual(a.entries, (key) => b.entries.get(key));
    }
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.equals(b.value);
    return 'value' in a && 'value' in b && a.value === b.value;
}
function allEqual(parts, twinOf) {
    for (const [key, part] of parts) {
        const twin = twinOf(key);
        const verdict = twin !== undefined && areEqual(part, twin);
        if (verdict !== true)
            return verdict;
    }
    return true;
}
function typesAgree(a, b, dynamicIsWild) {
    if (a === b || (dynamicIsWild && (a.kind === 'dynamic' || b.kind === 'dynamic')))
        return true;
    if (a.kind !== b.kind)
        return false;
    const agree = (part, twin) => twin !== undefined && typesAgree(part, twin, dynamicIsWild);
    if (a.kind === 'tuple' && b.kind === 'tuple') {
        return a.elements.length === b.elements.length && a.elements.every((type, index) => agree(type, b.elements[index]));
    }
    if (a.kind === 'object' && b.kind === 'object') {
        if (a.attributes.size !== b.attributes.size)
            return false;
        for (const [name, type] of a.attributes) {
            if (!agree(type, b.attributes.get(name)))
                return false;
            if ((a.optional?.has(name) ?? false) !== (b.optional?.has(name) ?? false))
                return false;
        }
        return true;
    }
    return 'element' in a && 'element' in b ? agree(a.element, b.element) : true;
}


/***/ }),

/***/ 81887:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
const NEEDS_ESCAPE = /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;
const NAMED_ESCAPES = new Map([
    ['"', '\\"'],
    ['\\', '\\\\'],
    ['\x07', '\\a'],
    ['\b', '\\b'],
    ['\f', '\\f'],
    ['\n', '\\n'],
    ['\r', '\\r'],
    ['\t', '\\t'],
    ['\v', '\\v'],
]);
/** A string literal as Go's `%q` writes it. */
function goQuote(text) {
    return `"${text.replace(NEEDS_ESCAPE, (character) => NAMED_ESCAPES.get(character) ?? numericEscape(character))}"`;
}
function numericEscape(character) {
    const code = character.codePointAt(0) ?? 0;
    const hex = (width) => code.toString(16).padStart(width, '0');
    if (code < 0x80)
        return `\\x${hex(2)}`;
    return code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`;
}


/***/ }),

/***/ 99766:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ toPlain),
/* harmony export */   b: () => (/* binding */ fromPlain)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** Arrays become tuples, objects and `Map`s become objects, and undefined is null. */
function fromPlain(data) {
    if (data === null || data === undefined)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .nullValue */ .Pv)();
    if (typeof data === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(data);
    if (typeof data === 'boolean')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(data);
    if (typeof data === 'bigint' || data instanceof _number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(data);
    // Read from its text, so that 0.1 is the 0.1 of a template and not the double nearest to it.
    if (typeof data === 'number')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(_number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D.parse(String(data)) ?? data);
    if (Array.isArray(data))
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)(data.map(fromPlain));
    if (typeof data !== 'object')
        throw new TypeError(`A ${typeof data} is not plain data.`);
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)(entries.map(([key, entry]) => [String(key), fromPlain(entry)]));
}
/** JSON-like data with no marks. A number becomes the nearest double, and an unknown part undefined. */
function toPlain(value) {
    switch (value.kind) {
        case 'unknown':
            return undefined;
        case 'null':
            return null;
        case 'number':
            return value.value.toNumber();
        case 'sequence':
            return value.items.map(toPlain);
        case 'mapping':
            return Object.fromEntries(Array.from(value.entries, ([key, entry]) => [key, toPlain(entry)]));
        default:
            return value.value;
    }
}


/***/ }),

/***/ 58962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   jP: () => (/* binding */ withoutRepeats)
/* harmony export */ });
/* harmony import */ var _binary_float_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83990);
/* harmony import */ var _go_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81887);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);




/** Every item must already have the type `element`. */
function setValue(element, items) {
    const ranked = withoutRepeats(items).map((item) => ({ item, text: isContainer(item) ? orderText(item) : '' }));
    ranked.sort((a, b) => compareItems(a.item, b.item) || (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .compareStrings */ .Kt)(a.text, b.text));
    return { kind: 'sequence', type: (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .setOf */ .s4)(element), items: ranked.map(({ item }) => item) };
}
/** Keeps the first place of each value, and its mark if any repeat has one. A value with an unknown part always stays. */
function withoutRepeats(items) {
    const kept = new Map();
    items.forEach((item, index) => {
        const identity = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isWhollyKnown */ .nH)(item) ? identityOf(item) : index;
        if (!kept.has(identity) || (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .containsSensitive */ .WW)(item))
            kept.set(identity, item);
    });
    return [...kept.values()];
}
/** The same text for known values of one type exactly when they are equal. */
function identityOf(value) {
    return spell(value, (number) => (number.sign === 0 ? '0' : number.toString()));
}
function isContainer(value) {
    return value.kind === 'sequence' || value.kind === 'mapping';
}
/** Known values, then unknown ones, then null. */
function compareItems(a, b) {
    if (a.kind === 'string' && b.kind === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .compareStrings */ .Kt)(a.value, b.value);
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.compare(b.value);
    if (a.kind === 'bool' && b.kind === 'bool')
        return Number(a.value) - Number(b.value);
    const rank = ({ kind }) => ['unknown', 'null'].indexOf(kind);
    return rank(a) - rank(b);
}
/** Packer orders containers in a set by this text, so `[10]` comes before `[9]`. The order shows in every loop. */
function orderText(value) {
    return spell(value, (number) => {
        if (!number.isFinite)
            return number.toString();
        return (number.isNegative ? '-' : '') + (0,_binary_float_js__WEBPACK_IMPORTED_MODULE_3__/* .generalText */ .S0)((0,_binary_float_js__WEBPACK_IMPORTED_MODULE_3__/* .roundDecimal */ .QQ)(number.toDecimal('exact'), 10), 10);
    });
}
function spell(value, spellNumber) {
    const spellAll = (parts) => Array.from(parts, (part) => `${spell(part, spellNumber)};`).join('');
    switch (value.kind) {
        case 'unknown':
            return '?';
        case 'null':
            return '~';
        case 'bool':
            return value.value ? 'T' : 'F';
        case 'number':
            return spellNumber(value.value);
        case 'string':
            return (0,_go_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(value.value);
        case 'sequence':
            return value.type.kind === 'tuple' ? `<${spellAll(value.items)}>` : `[${spellAll(value.items)}]`;
        case 'mapping':
            if (value.type.kind === 'object')
                return `<${spellAll(value.entries.values())}>`;
            return `{${Array.from(value.entries, ([key, entry]) => `${(0,_go_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(key)}:${spellAll([entry])}`).join('')}}`;
    }
}


/***/ }),

/***/ 26357:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QF: () => (/* binding */ unify),
/* harmony export */   W_: () => (/* binding */ partType),
/* harmony export */   t2: () => (/* binding */ partTypes),
/* harmony export */   yG: () => (/* binding */ canConvert)
/* harmony export */ });
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84192);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);


/** The one type to which values of all these types convert, if there is one. */
function unify(types) {
    const [first] = types;
    if (first === undefined || types.every((type) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(type, first)))
        return first;
    const settled = types.filter((type) => type.kind !== 'dynamic');
    const common = unifySettled(settled);
    if (settled.length === types.length)
        return common;
    // An open type gives way to a primitive, but beside containers it leaves the result open.
    const isOneKind = new Set(settled.map((type) => type.kind)).size === 1;
    const kinds = settled.map((type) => type.kind);
    if (kinds.includes('object') && kinds.includes('tuple'))
        return undefined;
    return common === undefined || (isOneKind && !isPrimitive(common)) ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5 : common;
}
/** Whether some value of the type `from` converts to the type `to`. */
function canConvert(from, to) {
    if (from === to || from.kind === 'dynamic')
        return true;
    switch (to.kind) {
        case 'dynamic':
            return true;
        case 'string':
            return isPrimitive(from);
        case 'number':
        case 'bool':
            return from.kind === to.kind || from.kind === 'string';
        case 'list':
        case 'set':
            return ['list', 'set', 'tuple'].includes(from.kind) && canHoldParts(from, to.element);
        case 'map':
            return ['map', 'object'].includes(from.kind) && canHoldParts(from, to.element);
        case 'tuple':
            return (from.kind === 'tuple' &&
                from.elements.length === to.elements.length &&
                from.elements.every((type, index) => canConvert(type, to.elements[index] ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5)));
        case 'object':
            return ((from.kind === 'map' || from.kind === 'object') &&
                [...to.attributes].every(([name, wanted]) => {
                    const isOptional = to.optional?.has(name) ?? false;
                    const given = partType(from, name);
                    return given === undefined ? isOptional : canConvert(given, wanted) || (isOptional && from.kind === 'map');
                }));
    }
}
/** The types of what a container holds: one for a collection, and one for each part of a tuple or object. */
function partTypes(type) {
    if (type.kind === 'tuple')
        return type.elements;
    if (type.kind === 'object')
        return [...type.attributes.values()];
    return 'element' in type ? [type.element] : [];
}
/** The type of what a container holds at an index or key. */
function partType(type, key) {
    if (type.kind === 'tuple')
        return type.elements[Number(key)];
    if (type.kind === 'object')
        return type.attributes.get(String(key));
    return 'element' in type ? type.element : undefined;
}
function isPrimitive({ kind }) {
    return kind === 'string' || kind === 'number' || kind === 'bool';
}
function canHoldParts(container, element) {
    const parts = partTypes(container);
    if (element.kind !== 'dynamic')
        return parts.every((part) => canConvert(part, element));
    return parts.length === 0 || unify(parts) !== undefined;
}
function unifySettled(types) {
    const kinds = new Set(types.map((type) => type.kind));
    const only = (...allowed) => [...kinds].every((kind) => allowed.includes(kind));
    if (only('string', 'number', 'bool'))
        return kinds.size === 1 ? types[0] : kinds.has('string') ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An : undefined;
    if (only('tuple', 'object'))
        return kinds.size === 1 ? unifyStructures(types) : undefined;
    if (only('map', 'object'))
        return unifyAsCollection('map', types) ?? firstThatTakesAll(types);
    if (only('list', 'tuple'))
        return unifyAsCollection('list', types) ?? firstThatTakesAll(types);
    if (only('set'))
        return unifyAsCollection('set', types);
    return only('list', 'set', 'tuple') ? firstThatTakesAll(types) : undefined;
}
/** Tuples or objects of one shape unify part by part; those of several shapes become a list or a map. */
function unifyStructures(types) {
    const [first = _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5] = types;
    const keys = first.kind === 'object' ? [...first.attributes.keys()] : [...partTypes(first).keys()];
    const hasShape = (type) => partTypes(type).length === keys.length && keys.every((key) => partType(type, key) !== undefined);
    if (!types.every(hasShape)) {
        const element = unify(types.flatMap(partTypes));
        return element && (first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .mapOf */ .A7)(element) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(element));
    }
    const parts = [];
    for (const key of keys) {
        const part = unify(types.map((type) => partType(type, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5));
        if (part === undefined)
            return undefined;
        parts.push([String(key), part]);
    }
    return first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(parts) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleOf */ .cF)(parts.map(([, part]) => part));
}
/** The parts of the tuples or objects must agree among themselves before they meet the collections' elements. */
function unifyAsCollection(kind, types) {
    const elements = types.filter((type) => type.kind === kind).flatMap(partTypes);
    const structures = types.filter((type) => type.kind !== kind);
    if (structures.length > 0) {
        const shared = unify(structures.flatMap(partTypes));
        if (shared === undefined)
            return undefined;
        elements.push(shared);
    }
    const element = unify(elements);
    return element && { kind, element };
}
function firstThatTakesAll(types) {
    const preference = ({ kind }) => ['list', 'map', 'tuple', 'object', 'set'].indexOf(kind);
    const holdsText = (type) => Number(partTypes(type).some((part) => part.kind === 'string'));
    const candidates = types.toSorted((a, b) => preference(a) - preference(b) || holdsText(b) - holdsText(a));
    return candidates.find((candidate) => types.every((type) => canConvert(type, candidate)));
}


/***/ }),

/***/ 26626:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9595);

/**
 * The nested blocks that a setting stands for. JSON writes one as an object, and several as an array of objects.
 * Undefined if they are unknown, or once an error has been reported.
 */
function blocksOf(name, setting, diagnostics) {
    if (setting.kind === 'blocks')
        return setting.blocks;
    const { value, place, notation, nameRange } = setting;
    if (notation === 'hcl') {
        diagnostics.error('Unsupported argument', `"${name}" is a block, not an argument. Write "${name} { … }", with no "=".`, nameRange);
        return undefined;
    }
    if (value.kind === 'null')
        return [];
    const items = value.kind === 'sequence'
        ? value.items.map((item, index) => [item, (0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPart */ ._q)(place, index)])
        : [[value, place]];
    const blocks = [];
    for (const [item, itemPlace] of items) {
        if (item.kind !== 'mapping') {
            if (item.kind !== 'unknown')
                diagnostics.error(`Invalid option "${name}"`, `"${name}" takes an object of options.`, itemPlace.range);
            return undefined;
        }
        blocks.push((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFromEntries */ .iW)(item.entries, itemPlace, notation));
    }
    return blocks;
}


/***/ }),

/***/ 9595:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ rangeOfOption),
/* harmony export */   GS: () => (/* binding */ isKnownSetting),
/* harmony export */   I1: () => (/* binding */ overrideSettings),
/* harmony export */   _q: () => (/* binding */ placeOfPart),
/* harmony export */   iW: () => (/* binding */ settingsFromEntries),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** The tightest range on the way to an option; the block's own if the option is not set. */
function rangeOfOption(settings, [name, ...rest]) {
    const setting = typeof name === 'string' ? settings.entries.get(name) : undefined;
    if (setting === undefined)
        return settings.range;
    if (setting.kind === 'blocks') {
        const [index, inner] = typeof rest[0] === 'number' ? [rest[0], rest.slice(1)] : [0, rest];
        const block = setting.blocks[index];
        return block === undefined ? setting.nameRange : rangeOfOption(block, inner);
    }
    return rest.reduce(placeOfPart, setting.place).range;
}
function placeOfPart(place, key) {
    return place.part?.(key) ?? { range: place.range };
}
function isKnown(settings) {
    return [...settings.entries.values()].every(isKnownSetting);
}
function isKnownSetting(setting) {
    return setting.kind === 'value' ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isWhollyKnown */ .nH)(setting.value) : setting.blocks.every(isKnown);
}
/** `override` replaces whole options of `base`. */
function overrideSettings(base, override) {
    return { range: base.range, entries: new Map([...base.entries, ...override.entries]) };
}
/** Reads an object as a block, as JSON and `override` write one. */
function settingsFromEntries(entries, place, notation) {
    const settings = [...entries].map(([name, value]) => {
        const part = placeOfPart(place, name);
        return [name, { kind: 'value', value, nameRange: part.nameRange ?? part.range, place: part, notation }];
    });
    return { range: place.nameRange ?? place.range, entries: new Map(settings) };
}


/***/ })

};
;