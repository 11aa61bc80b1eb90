"use strict";
exports.id = 7477;
exports.ids = [7477];
exports.modules = {

/***/ 6354:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodeJson),
/* harmony export */   m: () => (/* binding */ encodeJsonString)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);

/** Go escapes these too, so that its JSON is safe inside HTML. */
const HTML_SENSITIVE = /[<>&\u2028\u2029]/g;
/**
 * Compact JSON, byte for byte as Packer writes it. Marks are dropped, and an unknown part is written as null.
 * Throws `ArithmeticError` for an infinity.
 */
function encodeJson(value) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            return 'null';
        case 'bool':
            return String(value.value);
        case 'number':
            if (!value.value.isFinite)
                throw new _number_js__WEBPACK_IMPORTED_MODULE_0__/* .ArithmeticError */ .l('JSON has no way to write infinity.');
            return value.value.toString();
        case 'string':
            return encodeJsonString(value.value);
        case 'sequence':
            return `[${value.items.map(encodeJson).join(',')}]`;
        case 'mapping':
            return `{${Array.from(value.entries, ([key, entry]) => `${encodeJsonString(key)}:${encodeJson(entry)}`).join(',')}}`;
    }
}
function encodeJsonString(text) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(HTML_SENSITIVE, escape);
}


/***/ }),

/***/ 47477:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pluginComponent: () => (/* binding */ pluginComponent)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/process/identity.ts
var identity = __webpack_require__(30558);
// EXTERNAL MODULE: ./src/sdk/process/service.ts
var service = __webpack_require__(56601);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/plugins/keeper/cleanup.ts
var cleanup = __webpack_require__(21475);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var values_type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/plugins/wire/protocol-error.ts
var protocol_error = __webpack_require__(10781);
;// CONCATENATED MODULE: ./src/plugins/wire/gob.ts
// Go's gob format, as far as plugins use it: specs, types, values and exit statuses.

/** The content of a Go interface. */
class GobInterface {
    /** Without its package, whose path varies from build to build. */
    typeName;
    value;
    constructor(typeName, value) {
        this.typeName = typeName.slice(typeName.lastIndexOf('.') + 1);
        this.value = value;
    }
}
const DEEPEST_NESTING = 256;
const FIRST_USER_TYPE = 64;
const [INT, STRING] = [2, 6];
const [DEFINITION, ARRAY, COMMON, SLICE, STRUCT, FIELD, FIELDS, MAP, OPAQUE] = [16, 17, 18, 19, 20, 21, 22, 23, 24];
function struct(fields) {
    return { kind: 'struct', fields: Object.entries(fields) };
}
/** Type definitions are themselves values, of the types from 16 up. */
const PREDEFINED = new Map([
    [1, { kind: 'bool' }],
    [INT, { kind: 'int' }],
    [3, { kind: 'uint' }],
    [4, { kind: 'float' }],
    [5, { kind: 'bytes' }],
    [STRING, { kind: 'string' }],
    [8, { kind: 'interface' }],
    [
        DEFINITION,
        struct({ array: ARRAY, slice: SLICE, struct: STRUCT, map: MAP, gob: OPAQUE, binary: OPAQUE, text: OPAQUE }),
    ],
    [ARRAY, struct({ common: COMMON, element: INT, length: INT })],
    [COMMON, struct({ name: STRING, id: INT })],
    [SLICE, struct({ common: COMMON, element: INT })],
    [STRUCT, struct({ common: COMMON, fields: FIELDS })],
    [FIELD, struct({ name: STRING, id: INT })],
    [FIELDS, { kind: 'list', element: FIELD }],
    [MAP, struct({ common: COMMON, key: INT, element: INT })],
    [OPAQUE, struct({ common: COMMON })],
]);
/** The first value of a stream. Throws `ProtocolError` for anything malformed. */
function decodeGob(bytes) {
    return new GobReader(bytes).readStream();
}
/** A field of a struct, or of the struct inside an interface. */
function gobField(owner, name) {
    const inner = owner instanceof GobInterface ? owner.value : owner;
    return inner instanceof Map ? inner.get(name) : undefined;
}
function malformedGob(what) {
    return new protocol_error/* ProtocolError */.b(`malformed gob data: ${what}`);
}
class GobReader {
    #bytes;
    #types = new Map(PREDEFINED);
    #position = 0;
    constructor(bytes) {
        this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    readStream() {
        this.#unsigned();
        return this.#standalone(this.#definitionsThenId(), 0);
    }
    /** Each definition ends a message, even in the middle of a value; the next one's length is of no use to us. */
    #definitionsThenId() {
        for (;;) {
            const id = this.#signed();
            if (id >= 0)
                return id;
            if (-id < FIRST_USER_TYPE || this.#types.has(-id))
                throw malformedGob(`type ${-id} is defined twice`);
            this.#types.set(-id, definedType(this.#value(DEFINITION, 0)));
            this.#unsigned();
        }
    }
    #standalone(id, depth) {
        const isStruct = this.#types.get(id)?.kind === 'struct';
        if (!isStruct && this.#unsigned() !== 0n)
            throw malformedGob('a lone value lacks its leading zero');
        return this.#value(id, depth);
    }
    #value(id, depth) {
        if (depth > DEEPEST_NESTING)
            throw malformedGob('values nest too deeply');
        const type = this.#types.get(id);
        switch (type?.kind) {
            case undefined:
                throw malformedGob(`type ${id} is not defined`);
            case 'bool':
                return this.#unsigned() !== 0n;
            case 'int':
                return this.#signed();
            case 'uint':
                return Number(this.#unsigned());
            case 'float': {
                const bytes = Buffer.alloc(8);
                bytes.writeBigUInt64LE(this.#unsigned());
                return bytes.readDoubleBE();
            }
            case 'bytes':
                return this.#take(this.#count());
            case 'string':
                return this.#text();
            case 'interface':
                return this.#interface(depth + 1);
            case 'list':
                return this.#repeat(() => this.#value(type.element, depth + 1));
            case 'map':
                if (type.key !== STRING)
                    throw malformedGob('a map has keys that are not strings');
                return new Map(this.#repeat(() => [this.#text(), this.#value(type.element, depth + 1)]));
            case 'struct':
                return this.#struct(type.fields, depth + 1);
        }
    }
    #interface(depth) {
        const name = this.#text();
        if (name === '')
            return null;
        const id = this.#definitionsThenId();
        this.#unsigned();
        return new GobInterface(name, this.#standalone(id, depth));
    }
    #struct(fields, depth) {
        const values = new Map();
        let index = -1;
        for (let step = this.#unsigned(); step !== 0n; step = this.#unsigned()) {
            index += Number(step);
            const field = fields[index];
            if (field === undefined)
                throw malformedGob('a struct has more fields than its type');
            values.set(field[0], this.#value(field[1], depth));
        }
        return values;
    }
    #repeat(read) {
        const items = [];
        for (let left = this.#count(); left > 0; left--)
            items.push(read());
        return items;
    }
    #text() {
        return this.#take(this.#count()).toString('utf8');
    }
    /** Every item takes a byte at least, so what is left bounds any count. */
    #count() {
        const count = this.#unsigned();
        if (count > this.#bytes.length - this.#position)
            throw malformedGob('it ends early');
        return Number(count);
    }
    #signed() {
        const bits = this.#unsigned();
        return Number(bits & 1n ? ~(bits >> 1n) : bits >> 1n);
    }
    #unsigned() {
        const first = this.#take(1).readUInt8();
        if (first < 0x80)
            return BigInt(first);
        if (256 - first > 8)
            throw malformedGob('a number is longer than 64 bits');
        return BigInt(`0x${this.#take(256 - first).toString('hex')}`);
    }
    #take(length) {
        if (this.#position + length > this.#bytes.length)
            throw malformedGob('it ends early');
        return this.#bytes.subarray(this.#position, (this.#position += length));
    }
}
function definedType(definition) {
    const [[form, detail] = []] = definition instanceof Map ? definition : [];
    const idIn = (owner, name) => {
        const id = gobField(owner, name);
        return typeof id === 'number' ? id : 0;
    };
    switch (form) {
        case undefined:
            throw malformedGob('a type definition is empty');
        case 'array':
        case 'slice':
            return { kind: 'list', element: idIn(detail, 'element') };
        case 'map':
            return { kind: 'map', key: idIn(detail, 'key'), element: idIn(detail, 'element') };
        case 'struct': {
            const fields = gobField(detail, 'fields');
            const named = (Array.isArray(fields) ? fields : []).map((field) => {
                const name = gobField(field, 'name');
                return [typeof name === 'string' ? name : '', idIn(field, 'id')];
            });
            return { kind: 'struct', fields: named };
        }
        default:
            return { kind: 'bytes' };
    }
}

;// CONCATENATED MODULE: ./src/plugins/spec/spec.ts


const spec_DEEPEST_NESTING = 64;
function typeOfBlock(spec) {
    return (0,values_type/* objectOf */.Xy)([...spec].map(([key, part]) => [key, typeOfPart(part)]));
}
function typeOfPart(part) {
    switch (part.kind) {
        case 'attribute':
            return part.type;
        case 'block':
            return typeOfBlock(part.body);
        case 'block-list':
            return (0,values_type/* listOf */.c3)(typeOfBlock(part.body));
        case 'block-set':
            return (0,values_type/* setOf */.s4)(typeOfBlock(part.body));
        case 'block-of-attributes':
            return (0,values_type/* mapOf */.A7)(part.element);
        case 'unsupported':
            return values_type/* DYNAMIC */.u5;
    }
}
/** The depth of the next level of a spec, a type or a value. */
function deeper(depth) {
    if (depth >= spec_DEEPEST_NESTING)
        throw new protocol_error/* ProtocolError */.b(`data that nests more than ${spec_DEEPEST_NESTING} levels deep`);
    return depth + 1;
}

;// CONCATENATED MODULE: ./src/plugins/spec/from-gob.ts



/** By the code of the letter that stands for each. */
const PRIMITIVES = new Map([
    [83, values_type/* STRING */.An],
    [78, values_type/* NUMBER */.uk],
    [66, values_type/* BOOL */.HX],
]);
function specFromGob(bytes) {
    return readBlock(decodeGob(bytes), 0);
}
/** A type is a gob stream of its own, and so is each type inside it. */
function typeFromGob(encoded, depth) {
    const form = encoded instanceof Uint8Array ? gobField(decodeGob(encoded), 'Impl') : undefined;
    const inner = (type) => typeFromGob(type, deeper(depth));
    switch (typeNameOf(form)) {
        case 'typeList':
            return (0,values_type/* listOf */.c3)(inner(gobField(form, 'ElementTypeT')));
        case 'typeSet':
            return (0,values_type/* setOf */.s4)(inner(gobField(form, 'ElementTypeT')));
        case 'typeMap':
            return (0,values_type/* mapOf */.A7)(inner(gobField(form, 'ElementTypeT')));
        case 'typeObject': {
            const attributes = gobField(form, 'AttrTypes');
            return (0,values_type/* objectOf */.Xy)([...(attributes instanceof Map ? attributes : [])].map(([name, type]) => [name, inner(type)]));
        }
        case 'typeTuple': {
            const elements = gobField(form, 'ElemTypes');
            return (0,values_type/* tupleOf */.cF)(Array.isArray(elements) ? elements.map(inner) : []);
        }
        case 'pseudoTypeDynamic':
            return values_type/* DYNAMIC */.u5;
        default: {
            const primitive = PRIMITIVES.get(gobField(form, 'Kind'));
            if (primitive === undefined)
                throw malformedGob('it holds a type that we do not know');
            return primitive;
        }
    }
}
function readBlock(spec, depth) {
    const parts = spec instanceof GobInterface ? spec.value : spec;
    if (!(parts instanceof Map))
        throw malformedGob('a block has no body');
    return new Map([...parts].map(([key, part]) => [key, readPart(key, part, depth)]));
}
function readPart(key, spec, depth) {
    const written = gobField(spec, 'Name') ?? gobField(spec, 'TypeName');
    const common = {
        name: typeof written === 'string' ? written : key,
        required: gobField(spec, 'Required') === true || gobField(spec, 'MinItems') !== undefined,
    };
    const nested = gobField(spec, 'Nested');
    const withBody = (kind) => typeNameOf(nested) === 'ObjectSpec'
        ? { ...common, kind, body: readBlock(nested, deeper(depth)) }
        : { ...common, kind: 'unsupported' };
    switch (typeNameOf(spec)) {
        case 'AttrSpec':
            return { ...common, kind: 'attribute', type: typeFromGob(gobField(spec, 'Type'), depth) };
        case 'BlockSpec':
            return withBody('block');
        case 'BlockListSpec':
            return withBody('block-list');
        case 'BlockSetSpec':
            return withBody('block-set');
        case 'BlockAttrsSpec':
            return { ...common, kind: 'block-of-attributes', element: typeFromGob(gobField(spec, 'ElementType'), depth) };
        default:
            return { ...common, kind: 'unsupported' };
    }
}
function typeNameOf(value) {
    return value instanceof GobInterface ? value.typeName : '';
}

;// CONCATENATED MODULE: ./src/plugins/wire/protobuf.ts

const WireType = { varint: 0, fixed64: 1, lengthDelimited: 2, fixed32: 5 };
const LONGEST_VARINT = 10;
/** One level of a protobuf message. Nested messages are decoded when asked for. */
class ProtobufMessage {
    #fields = new Map();
    constructor(bytes) {
        let position = 0;
        const take = (length) => {
            if (position + length > bytes.length)
                throw malformed('it ends early');
            return bytes.subarray(position, (position += length));
        };
        const varint = () => {
            let value = 0;
            for (let index = 0; index < LONGEST_VARINT; index++) {
                const [byte = 0] = take(1);
                value += (byte & 0x7f) * 128 ** index;
                if (byte < 0x80)
                    return value;
            }
            throw malformed('a number is too long');
        };
        const content = (wireType) => {
            if (wireType === WireType.varint)
                return varint();
            if (wireType === WireType.lengthDelimited)
                return take(varint());
            if (wireType === WireType.fixed64)
                return take(8);
            if (wireType === WireType.fixed32)
                return take(4);
            throw malformed(`it has the unknown wire type ${wireType}`);
        };
        while (position < bytes.length) {
            const tag = varint();
            const field = Math.floor(tag / 8);
            const values = this.#fields.get(field) ?? [];
            values.push(content(tag % 8));
            this.#fields.set(field, values);
        }
    }
    flag(field) {
        return (this.#fields.get(field)?.at(-1) ?? 0) !== 0;
    }
    text(field) {
        return Buffer.from(this.#chunks(field).at(-1) ?? []).toString('utf8');
    }
    message(field) {
        return this.messages(field).at(-1);
    }
    messages(field) {
        return this.#chunks(field).map((bytes) => new ProtobufMessage(bytes));
    }
    #chunks(field) {
        return (this.#fields.get(field) ?? []).filter((value) => typeof value !== 'number');
    }
}
function malformed(what) {
    return new protocol_error/* ProtocolError */.b(`malformed protobuf data: ${what}`);
}

;// CONCATENATED MODULE: ./src/plugins/spec/from-protobuf.ts




const SpecField = { object: 1, attribute: 2, block: 3, blockList: 4 };
const TypeField = { primitive: 1, list: 2, map: 3 };
const from_protobuf_PRIMITIVES = new Map([
    ['cty.String', values_type/* STRING */.An],
    ['cty.Number', values_type/* NUMBER */.uk],
    ['cty.Bool', values_type/* BOOL */.HX],
]);
function specFromProtobuf(bytes) {
    return from_protobuf_readBlock(new ProtobufMessage(bytes), 0);
}
function from_protobuf_readBlock(spec, depth) {
    const object = spec?.message(SpecField.object);
    if (object === undefined)
        throw new protocol_error/* ProtocolError */.b('a spec in which a block has no body');
    return new Map(object.messages(1).map((entry) => [entry.text(1), from_protobuf_readPart(entry.text(1), entry.message(2), depth)]));
}
function from_protobuf_readPart(key, spec, depth) {
    const attribute = spec?.message(SpecField.attribute);
    if (attribute !== undefined) {
        const type = readType(attribute.message(2), depth);
        return { kind: 'attribute', name: attribute.text(1), type, required: attribute.flag(3) };
    }
    const block = spec?.message(SpecField.block);
    if (block !== undefined) {
        return {
            kind: 'block',
            name: block.text(1),
            required: block.flag(2),
            body: from_protobuf_readBlock(block.message(3), deeper(depth)),
        };
    }
    const list = spec?.message(SpecField.blockList);
    if (list === undefined)
        return { kind: 'unsupported', name: key, required: false };
    return { kind: 'block-list', name: list.text(1), required: false, body: from_protobuf_readBlock(list.message(2), deeper(depth)) };
}
function readType(type, depth) {
    const list = type?.message(TypeField.list);
    if (list !== undefined)
        return (0,values_type/* listOf */.c3)(readType(list.message(1), deeper(depth)));
    const map = type?.message(TypeField.map);
    if (map !== undefined)
        return (0,values_type/* mapOf */.A7)(readType(map.message(1), deeper(depth)));
    const primitive = from_protobuf_PRIMITIVES.get(type?.message(TypeField.primitive)?.text(1) ?? '');
    if (primitive === undefined)
        throw new protocol_error/* ProtocolError */.b('a spec with a type that we do not know');
    return primitive;
}

// EXTERNAL MODULE: ./node_modules/@msgpack/msgpack/dist.cjs/index.cjs
var dist_cjs = __webpack_require__(76435);
// EXTERNAL MODULE: ./src/hcl/values/number.ts
var values_number = __webpack_require__(49753);
// EXTERNAL MODULE: ./src/hcl/values/set.ts
var set = __webpack_require__(58962);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
// EXTERNAL MODULE: ./src/plugins/wire/fields.ts
var wire_fields = __webpack_require__(42503);
// EXTERNAL MODULE: ./src/plugins/wire/msgpack.ts
var msgpack = __webpack_require__(66280);
// EXTERNAL MODULE: ./src/hcl/values/json.ts
var json = __webpack_require__(6354);
;// CONCATENATED MODULE: ./src/plugins/spec/cty-json.ts





const SIMPLE_TYPES = new Map(Object.entries({ string: values_type/* STRING */.An, number: values_type/* NUMBER */.uk, bool: values_type/* BOOL */.HX, dynamic: values_type/* DYNAMIC */.u5 }));
const COLLECTIONS = new Map(Object.entries({ list: values_type/* listOf */.c3, set: values_type/* setOf */.s4, map: values_type/* mapOf */.A7 }));
/** A known value with its type, as a layer of configuration carries it. */
function encodeTyped(value) {
    return Buffer.from(`{"value":${(0,json/* encodeJson */.P)(value)},"type":${JSON.stringify(typeJson(value.type))}}`);
}
function typeJson(type) {
    if (type.kind === 'tuple')
        return [type.kind, type.elements.map(typeJson)];
    if (type.kind === 'object')
        return [type.kind, Object.fromEntries(Array.from(type.attributes, ([name, part]) => [name, typeJson(part)]))];
    return 'element' in type ? [type.kind, typeJson(type.element)] : type.kind;
}
function typeFromJson(json, depth = 0) {
    const [kind, inner] = Array.isArray(json) ? json : [];
    const part = (each) => typeFromJson(each, deeper(depth));
    if (kind === 'object')
        return (0,values_type/* objectOf */.Xy)(Object.entries((0,wire_fields/* asRecord */.qY)(inner)).map(([name, each]) => [name, part(each)]));
    if (kind === 'tuple' && Array.isArray(inner))
        return (0,values_type/* tupleOf */.cF)(inner.map(part));
    const type = SIMPLE_TYPES.get(json) ?? COLLECTIONS.get(kind)?.(part(inner));
    if (type === undefined)
        throw new protocol_error/* ProtocolError */.b('a type that we do not know');
    return type;
}

;// CONCATENATED MODULE: ./src/plugins/spec/result-value.ts













/** What a data source returns in protobuf mode. */
function resultFromMsgpack(bytes) {
    return typedValue((0,dist_cjs/* decode */.D4)(bytes, { ...msgpack/* DECODING_LIMITS */.JY, useBigInt64: true }), values_type/* DYNAMIC */.u5, 0);
}
function resultFromGob(bytes) {
    const inner = decodeGob(bytes);
    if (!(inner instanceof Uint8Array))
        throw malformedGob('a result is not a value');
    const value = decodeGob(inner);
    return typedValue(plainFromGob(gobField(value, 'V') ?? null, 0), typeFromGob(gobField(value, 'Ty'), 0), 0);
}
function typedValue(data, type, depth) {
    if (data === null || data === undefined)
        return (0,values_value/* nullValue */.Pv)(type);
    const part = (key, each) => typedValue(each, (0,unify/* partType */.W_)(type, key) ?? values_type/* DYNAMIC */.u5, deeper(depth));
    if (Array.isArray(data)) {
        const [described, content] = data;
        if (type.kind === 'dynamic' && described instanceof Uint8Array) {
            return typedValue(content, typeFromJson(JSON.parse(Buffer.from(described).toString())), deeper(depth));
        }
        const items = data.map((each, index) => part(index, each));
        return 'element' in type ? (type.kind === 'set' ? set/* setValue */.KY : values_value/* listValue */.a3)(type.element, items) : (0,values_value/* tupleValue */.kq)(items);
    }
    if (type.kind === 'map' || type.kind === 'object') {
        const entries = (data instanceof Map ? [...data] : Object.entries((0,wire_fields/* asRecord */.qY)(data))).map(([key, each]) => [key, part(key, each)]);
        return type.kind === 'map' ? (0,values_value/* mapValue */.IS)(type.element, entries) : (0,values_value/* objectValue */.ZH)(entries);
    }
    if (typeof data === 'boolean')
        return (0,values_value/* boolValue */.ks)(data);
    if (typeof data === 'string' && type.kind === 'string')
        return (0,values_value/* stringValue */.r$)(data);
    const number = typeof data === 'string' || typeof data === 'number' || typeof data === 'bigint'
        ? values_number/* HclNumber */.D.parse(String(data))
        : data;
    if (number instanceof values_number/* HclNumber */.D)
        return (0,values_value/* numberValue */.Vg)(number);
    throw new protocol_error/* ProtocolError */.b('a value that does not fit its type');
}
function plainFromGob(gob, depth) {
    const part = (each) => plainFromGob(each, deeper(depth));
    if (Array.isArray(gob))
        return gob.map(part);
    if (gob instanceof Map)
        return new Map(Array.from(gob, ([key, each]) => [key, part(each)]));
    if (!(gob instanceof GobInterface))
        return gob;
    if (!(gob.value instanceof Uint8Array))
        return part(gob.value);
    return gob.typeName.endsWith('Float')
        ? bigFloat(Buffer.from(gob.value))
        : part(gobField(decodeGob(gob.value), 'Values') ?? []);
}
/** Go's `big.Float`: version, flags, precision, exponent and the mantissa, which stands behind the point. */
function bigFloat(bytes) {
    const flags = bytes[1] ?? 0;
    const [sign, form] = [flags & 1 ? '-' : '', (flags >> 1) & 3];
    if (form !== 1)
        return values_number/* HclNumber */.D.parse(sign + (form === 0 ? '0' : 'Inf'));
    const mantissa = bytes.subarray(10);
    return values_number/* HclNumber */.D.parse(`${sign}${BigInt(`0x${mantissa.toString('hex')}`)}p${bytes.readInt32BE(6) - 8 * mantissa.length}`);
}

// EXTERNAL MODULE: ./src/plugins/wire/rpc.ts
var rpc = __webpack_require__(80963);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/settings.ts
var sdk_settings = __webpack_require__(9595);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/sdk/version.ts
var version = __webpack_require__(13160);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/sdk/schema/blocks.ts
var schema_blocks = __webpack_require__(26626);
;// CONCATENATED MODULE: ./src/plugins/spec/decode-block.ts






/** Decodes an HCL2 block against a plugin's own spec, and reports all that does not fit. Unknown values stay so. */
function decodeBlock(spec, settings, diagnostics) {
    const names = Array.from(spec.values(), ({ name }) => name);
    for (const [name, { kind, nameRange }] of settings.entries) {
        if (names.includes(name))
            continue;
        const [summary, what] = kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
        diagnostics.error(summary, `This block takes no ${what} called "${name}".${(0,suggestion/* didYouMean */.a)(name, names)}`, nameRange);
    }
    return (0,values_value/* objectValue */.ZH)(Array.from(spec, ([key, part]) => {
        const setting = settings.entries.get(part.name);
        if (setting === undefined && part.required) {
            diagnostics.error('Missing required argument', `This block needs a value for "${part.name}".`, settings.range);
        }
        return [key, decodePart(part, setting, diagnostics)];
    }));
}
function decodePart(part, setting, diagnostics) {
    const { name } = part;
    if (part.kind === 'attribute')
        return setting === undefined ? (0,values_value/* nullValue */.Pv)(part.type) : decodeAttribute(name, setting, part.type, diagnostics);
    if (part.kind === 'unsupported') {
        if (setting)
            diagnostics.error('Unsupported option', `The plugin describes "${name}" in a form that Packwright cannot send.`, setting.nameRange);
        return (0,values_value/* nullValue */.Pv)();
    }
    const blocks = (setting && (0,schema_blocks/* blocksOf */.S)(name, setting, diagnostics)) ?? [];
    if (part.kind === 'block-list' || part.kind === 'block-set') {
        const items = blocks.map((block) => decodeBlock(part.body, block, diagnostics));
        return (part.kind === 'block-list' ? values_value/* listValue */.a3 : set/* setValue */.KY)(typeOfBlock(part.body), items);
    }
    const [only, extra] = blocks;
    if (extra !== undefined)
        diagnostics.error('Duplicate block', `Only one "${name}" block is allowed here.`, extra.range);
    if ('body' in part)
        return only === undefined ? (0,values_value/* nullValue */.Pv)(typeOfBlock(part.body)) : decodeBlock(part.body, only, diagnostics);
    const map = (0,values_value/* mapValue */.IS)(part.element, Array.from(only?.entries ?? [], ([key, each]) => [key, decodeAttribute(key, each, part.element, diagnostics)]));
    return only === undefined ? (0,values_value/* nullValue */.Pv)(map.type) : map;
}
function decodeAttribute(name, setting, type, diagnostics) {
    if (setting.kind === 'blocks') {
        diagnostics.error('Unsupported block type', `"${name}" is an argument, not a block. Write "${name} = …" instead.`, setting.nameRange);
        return (0,values_value/* unknownValue */.Uo)(type);
    }
    const converted = (0,convert/* convert */.C)(setting.value, type);
    if ('value' in converted)
        return converted.value;
    diagnostics.error(`Invalid option "${name}"`, `The value does not fit: ${converted.problem}.`, setting.place.range);
    return (0,values_value/* unknownValue */.Uo)(type);
}

;// CONCATENATED MODULE: ./src/plugins/host/layers.ts





const UNKNOWN_TEXT = '<unknown>';
/** A protocol constant: the SDK looks for this wording. */
const PLACEHOLDER = '. To set this dynamically in the Packer template, you must use the `build` function';
/** The layers of configuration that a component is sent, in Packer's order. Each overrides those before it. */
function configurationLayers(kind, spec, settings, context) {
    const { build, interpolator, generatedNames = [], diagnostics } = context;
    const typed = new Map(settings.entries);
    const loose = new Map();
    for (const [name, setting] of settings.entries) {
        if (setting.kind !== 'value' || setting.notation !== 'loose')
            continue;
        typed.delete(name);
        loose.set(name, (0,plain/* toPlain */.U)(sendable(setting.value, interpolator)));
    }
    const core = {
        packer_build_name: build.name,
        packer_builder_type: build.builderType,
        packer_core_version: version/* PACKER_VERSION */.s,
        packer_on_error: build.onError,
    };
    const { userVariables } = interpolator;
    if (userVariables === undefined) {
        const decoded = encodeTyped(sendable(decodeBlock(spec, { ...settings, entries: typed }, diagnostics), interpolator));
        if (kind === 'datasource')
            return [decoded];
        const sensitive = kind === 'builder' ? undefined : build.sensitiveVariables;
        const flags = {
            packer_debug: String(build.debug),
            packer_force: String(build.force),
            packer_sensitive_variables: sensitive,
        };
        return [{ ...core, ...flags }, decoded, ...(loose.size > 0 ? [loose] : [])];
    }
    const legacy = {
        packer_debug: build.debug,
        packer_force: build.force,
        packer_sensitive_variables: build.sensitiveVariables,
        packer_template_path: build.templatePath,
        packer_user_variables: userVariables,
    };
    const placeholders = generatedNames.map((name) => [name, name === 'WinRMPassword' ? '{{.WinRMPassword}}' : `Build_${name}${PLACEHOLDER}`]);
    return [loose, { ...core, ...legacy }, ...(kind === 'builder' ? [] : [new Map(placeholders)])];
}
/** An unknown value cannot be sent, so it gets a stand-in. What a plugin then says about that is not passed on. */
function sendable(value, interpolator) {
    if (value.kind === 'string')
        return { ...value, value: interpolator.forPlugin(value.value) };
    if (value.kind === 'sequence')
        return { ...value, items: value.items.map((item) => sendable(item, interpolator)) };
    if (value.kind === 'mapping') {
        const entries = new Map(Array.from(value.entries, ([key, entry]) => [key, sendable(entry, interpolator)]));
        return value.type.kind === 'object' ? (0,values_value/* objectValue */.ZH)(entries) : { ...value, entries };
    }
    if (value.kind !== 'unknown')
        return value;
    if (value.type.kind === 'string' || value.type.kind === 'dynamic')
        return (0,values_value/* stringValue */.r$)(UNKNOWN_TEXT);
    if (value.type.kind === 'number')
        return (0,values_value/* numberValue */.Vg)(0);
    return value.type.kind === 'bool' ? (0,values_value/* boolValue */.ks)(false) : (0,values_value/* nullValue */.Pv)(value.type);
}

;// CONCATENATED MODULE: ./src/plugins/host/complaints.ts



const UNKNOWN_KEY = /unknown configuration key: '?"([^"]+)"/;
const MISSING = /must be (?:specified|set|provided)|is required/;
/** Puts each of a plugin's remarks about its configuration at the option that it names. */
function reportComplaints({ error, warnings }, settings, spec, diagnostics) {
    const unknownNames = [...settings.entries].flatMap(([name, setting]) => ((0,sdk_settings/* isKnownSetting */.GS)(setting) ? [] : [name]));
    const report = (severity, detail) => {
        const stray = UNKNOWN_KEY.exec(detail)?.[1];
        const words = detail.match(/\w+/g) ?? [];
        const named = words.find((word) => settings.entries.has(word));
        const subject = settings.entries.get(named ?? '')?.nameRange ?? settings.range;
        if (stray !== undefined) {
            const path = (stray.match(/[^.[\]]+/g) ?? []).map((part) => (/^\d+$/.test(part) ? Number(part) : part));
            const hint = (0,suggestion/* didYouMean */.a)(String(path.at(-1)), namesIn(spec, path.slice(0, -1)));
            const place = path.length > 1 ? (0,sdk_settings/* rangeOfOption */.A)(settings, path) : (settings.entries.get(stray)?.nameRange ?? subject);
            diagnostics.error('Unsupported argument', `This block takes no argument called "${stray}".${hint}`, place);
            return;
        }
        // With stand-ins in play, only a remark that is plainly about a known option, or one left out, can be trusted.
        const namesAnOption = named !== undefined ||
            namesIn(spec, []).some((name) => words.includes(name) && (name.includes('_') || MISSING.test(detail)));
        const mayBeAboutStandIn = !namesAnOption || detail.includes(UNKNOWN_TEXT) || unknownNames.some((name) => words.includes(name));
        if (unknownNames.length > 0 && mayBeAboutStandIn)
            return;
        diagnostics.add({
            severity,
            summary: severity === 'error' ? 'The plugin refuses this' : 'The plugin warns of this',
            detail,
            subject,
        });
    };
    for (const warning of warnings)
        report('warning', warning.trim());
    for (const problem of error === undefined ? [] : splitErrors(error))
        report('error', problem);
}
/** The options of the block that `path` leads to. */
function namesIn(spec, [first, ...rest]) {
    if (first === undefined)
        return Array.from(spec.values(), ({ name }) => name);
    if (typeof first === 'number')
        return namesIn(spec, rest);
    const part = [...spec.values()].find(({ name }) => name === first);
    return part && 'body' in part ? namesIn(part.body, rest) : [];
}
function splitErrors(text) {
    const parts = text
        .split(/^\s*\* /m)
        .map((part) => part.replace(/^\s*\d+ error(?:s|\(s\))? (?:occurred|decoding):/, '').trim());
    return parts.some((part) => part !== '') ? parts.filter((part) => part !== '') : [text];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/sdk/process/program.ts
var process_program = __webpack_require__(52086);
;// CONCATENATED MODULE: ./src/plugins/keeper/start.ts



/** As `startPlugin`, but through a keeper, which speaks the plugin's protocol on its standard streams. */
function startKeeper({ program: file, args, env }, { host, log }) {
    const [stdin, stdout] = [new external_node_stream_.PassThrough(), new external_node_stream_.PassThrough()];
    const script = external_node_path_default().join(host.installDir ?? '', 'keeper.js');
    const options = { host, env, stdin, stdout, stderr: log, signal: new AbortController().signal };
    const program = (0,process_program/* startProgram */.Xd)(process.execPath, [script, file, ...args], options);
    const connection = new external_node_stream_.Duplex({
        read: () => stdout.resume(),
        write: (chunk, _encoding, done) => stdin.write(chunk, done),
        // The end of its input is what tells the keeper to finish.
        destroy(error, done) {
            stdin.end();
            done(error);
        },
    });
    stdout.on('data', (chunk) => connection.push(chunk) || connection.destroyed || stdout.pause());
    stdout.on('end', () => connection.push(null));
    void program.exited.finally(() => stdout.end()).catch(() => undefined);
    return Promise.resolve({ connection, program });
}

// EXTERNAL MODULE: ./src/plugins/wire/broker.ts + 2 modules
var wire_broker = __webpack_require__(53543);
// EXTERNAL MODULE: ./src/plugins/host/process.ts
var host_process = __webpack_require__(29798);
;// CONCATENATED MODULE: ./src/plugins/host/instance.ts






const SERVICES = {
    builder: 'Builder',
    provisioner: 'Provisioner',
    'post-processor': 'PostProcessor',
    datasource: 'Datasource',
};
const SHORT_CALL_MILLISECONDS = 120_000;
/** A plugin crashes if it is cancelled before its work has quite begun. */
const SETTLE_MILLISECONDS = 100;
const EXIT_MILLISECONDS = 500;
const KEPT_LOG_CHARACTERS = 16_000;
const SHOWN_LOG_LINES = 12;
/** One process that serves one component. */
class PluginInstance {
    broker;
    process;
    #context;
    #service;
    #main;
    #holders = 1;
    constructor(process, kind, context, logTail) {
        this.process = process;
        this.#context = context;
        this.#service = SERVICES[kind];
        const explainLoss = async (fault) => {
            await this.#stop();
            return new failure/* Failure */.HR(`${fault?.message ?? 'The plugin crashed.'}${logTail()}`);
        };
        this.broker = new wire_broker/* Broker */.eC(process.connection, {
            role: 'client',
            silenceMilliseconds: host_process/* SILENCE_MILLISECONDS */.h,
            explainLoss,
        });
        this.#main = this.broker.dial(wire_broker/* MAIN_CHANNEL */.WA).then((stream) => new rpc/* RpcClient */.XK(stream));
        this.#main.catch(() => undefined);
        context.instances.add(this);
    }
    /** With `isKept`, a keeper stands between us, and lets the plugin clean up if we are killed. */
    static async start(launch, context, signal) {
        const { host } = context;
        let tail = '';
        const log = context.openLog((lines) => {
            host.debug(`${launch.label}: ${lines}`);
            tail = `${tail}\n${lines}`.slice(-KEPT_LOG_CHARACTERS);
        });
        const logTail = () => endOfLog(tail);
        const start = launch.isKept && host.installDir !== undefined ? startKeeper : host_process/* startPlugin */._;
        const process = await start(launch, { host, signal, log }).catch((error) => {
            throw signal.aborted ? error : new failure/* Failure */.HR((0,failure/* messageOf */.bD)(error) + logTail());
        });
        return new PluginInstance(process, launch.kind, context, logTail);
    }
    /** For a method that only looks at the configuration. */
    ask(method, argument, signal) {
        const onTimeout = () => new failure/* Failure */.HR(`The plugin did not answer "${method}" in ${SHORT_CALL_MILLISECONDS / 1000} seconds.`);
        return (0,waiting/* withDeadline */.NE)({ milliseconds: SHORT_CALL_MILLISECONDS, signal, onTimeout }, (limited) => (0,waiting/* untilAborted */.Eu)(this.call(method, argument), limited));
    }
    async call(method, argument = null) {
        return (await this.#main).call(`${this.#service}.${method}`, argument);
    }
    /**
     * For the method that does the work, with the stream on which it calls back. An abort asks the plugin to cancel, and
     * then waits `patience` milliseconds for it, since that is when it cleans up.
     */
    async work(method, argument, options) {
        const { offer, signal, patience } = options;
        signal.throwIfAborted();
        const result = this.call(method, argument);
        const over = new AbortController();
        const cancel = async () => {
            await offer.stream;
            await (0,waiting/* sleep */.yy)(SETTLE_MILLISECONDS, over.signal);
            this.call('Cancel').catch(() => undefined);
            await (0,waiting/* sleep */.yy)(patience, over.signal);
            await this.close();
        };
        const onAbort = () => void cancel().catch(() => undefined);
        signal.addEventListener('abort', onAbort, { once: true });
        try {
            return await result;
        }
        catch (error) {
            signal.throwIfAborted();
            throw error;
        }
        finally {
            over.abort();
            signal.removeEventListener('abort', onAbort);
        }
    }
    /** Keeps the process alive, for an artifact that lives in it, until `release` has been called once more. */
    hold() {
        this.#holders++;
    }
    async release() {
        if (--this.#holders === 0)
            await this.close();
    }
    async close() {
        this.broker.session.close();
        await this.#stop();
    }
    /** It ignores SIGTERM, but exits by itself once the connection has closed. */
    async #stop() {
        const { program } = this.process;
        await (0,waiting/* untilAborted */.Eu)(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
        await program.stop();
        this.#context.instances.delete(this);
    }
}
/** From the panic on, if there was one: the end of its trace says least. */
function endOfLog(log) {
    const lines = log.split('\n').filter((line) => line.trim() !== '');
    const panic = lines.findLastIndex((line) => /^(?:panic|fatal error): /.test(line));
    const shown = panic === -1 ? lines.slice(-SHOWN_LOG_LINES) : lines.slice(panic, panic + SHOWN_LOG_LINES);
    return shown.length === 0 ? '' : ` The end of its log:\n${shown.join('\n')}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/plugins/host/mentioned-files.ts




/** Options that name what a plugin writes, or a place on the guest. */
const NOT_AN_INPUT = /output|export|target|destination|remote|staging|container|mount|device|^ssh_|^winrm_/;
/** A plugin does not say what it reads, so this is a guess: the relative paths in its options that exist on the host. */
function mentionedFiles(kind, settings, context) {
    if (kind === 'post-processor')
        return [];
    return [...settings.entries].flatMap(([name, setting]) => {
        if (NOT_AN_INPUT.test(name))
            return [];
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap((block) => mentionedFiles(kind, block, context));
        return [...(0,values_value/* walkValue */.VE)(setting.value)].flatMap((part) => part.kind === 'string' ? existingPath(part.value, context) : []);
    });
}
function existingPath(written, { host, interpolator }) {
    try {
        const text = interpolator.render(written) ?? '';
        const file = (0,sdk_host/* hostPath */.y)(host, text);
        const isNear = text.startsWith('..') || file.startsWith(host.cwd);
        const holdsCwd = external_node_path_default().join(host.cwd, (external_node_path_default()).sep).startsWith(external_node_path_default().join(file, (external_node_path_default()).sep));
        return isNear && !holdsCwd && external_node_fs_default().existsSync(file) ? [text] : [];
    }
    catch {
        // Its `{{ }}` calls are the plugin's own.
        return [];
    }
}

// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
;// CONCATENATED MODULE: ./src/plugins/host/artifacts.ts




/** An artifact that lives in a plugin's process, which stays alive until the artifact is released. */
async function remoteArtifact(instance, streamId) {
    const client = new rpc/* RpcClient */.XK(await instance.broker.dial(streamId));
    const ask = (method, argument) => client.call(`Artifact.${method}`, argument);
    const [builderId, id, description, files, tags] = await Promise.all([
        ask('BuilderId').then(wire_fields/* asText */.e1),
        ask('Id').then(wire_fields/* asText */.e1),
        ask('String').then(wire_fields/* asText */.e1),
        ask('Files').then(wire_fields/* asTexts */.DW),
        ask('State', 'docker_tags').then(wire_fields/* asTexts */.DW),
    ]);
    instance.hold();
    return {
        builderId,
        id,
        description,
        files,
        details: { ...(0,artifact/* detailsFromId */.A)(id), ...(tags.length > 0 && { tags }) },
        state: (key) => ask('State', key),
        async destroy() {
            const problem = (0,wire_fields/* asError */.zR)(await ask('Destroy'));
            if (problem !== undefined)
                throw new failure/* Failure */.HR(problem);
        },
        release: () => instance.release(),
    };
}
/** Serves any artifact to a plugin's post-processor. */
function artifactService(artifact) {
    const { builderId, id, description, files } = artifact;
    const facts = new Map(Object.entries({ BuilderId: builderId, Id: id, String: description, Files: files }));
    return async (method, argument) => {
        const name = method.replace('Artifact.', '');
        if (name === 'State')
            return (await artifact.state((0,wire_fields/* asText */.e1)(argument))) ?? null;
        if (name === 'Destroy')
            return artifact.destroy().then(() => null);
        return facts.get(name) ?? (0,rpc/* unknownMethod */.Uj)(method);
    };
}

// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
;// CONCATENATED MODULE: ./src/plugins/wire/exit-status.ts
// A command's exit status travels as the gob of `CommandFinished{ExitStatus}`, in protobuf mode too.

/** The status that stands for a dropped connection. */
const DISCONNECTED_STATUS = 2300218;
/** The status of a command whose real one was lost. */
const UNKNOWN_STATUS = 123;
const TYPE_DEFINITION = Buffer.from('2cff810301010f436f6d6d616e6446696e697368656401ff82000101010a457869745374617475730104000000', 'hex');
const TYPE_ID = [0xff, 0x82];
function encodeExitStatus(status) {
    const field = status === 0 ? [] : [1, ...signed(status)];
    const message = [...TYPE_ID, ...field, 0];
    return Buffer.concat([TYPE_DEFINITION, Buffer.from([message.length, ...message])]);
}
function decodeExitStatus(bytes) {
    const status = gobField(decodeGob(bytes), 'ExitStatus');
    return typeof status === 'number' ? status : 0;
}
function signed(value) {
    const bits = value < 0 ? -2 * value - 1 : 2 * value;
    if (bits < 0x80)
        return [bits];
    const bytes = [];
    for (let rest = bits; rest > 0; rest = Math.floor(rest / 256))
        bytes.unshift(rest % 256);
    return [256 - bytes.length, ...bytes];
}

;// CONCATENATED MODULE: ./src/plugins/host/communicator-service.ts









/** Serves any communicator to a plugin's provisioner. */
function communicatorService(broker, context) {
    const { communicator, host, signal } = context;
    const onHost = (file) => (0,sdk_host/* hostPath */.y)(host, file) + (/[/\\]$/.test(file) ? (external_node_path_default()).sep : '');
    const withStream = async (id, use) => {
        const stream = await broker.dial(id);
        await use(stream).finally(() => (0,wire_broker/* finishStream */.QM)(stream));
    };
    return async (method, argument) => {
        const fields = new wire_fields/* Fields */.C8(argument);
        const folders = { signal, exclude: fields.texts('Exclude') };
        switch (method) {
            case 'Communicator.Start':
                await start(fields, broker, context);
                return null;
            case 'Communicator.Upload': {
                const info = fields.get('FileInfo') ? new wire_fields/* Fields */.C8(fields.get('FileInfo')) : undefined;
                const about = info && { size: info.number('S'), mode: info.number('M') & 0o777 };
                await withStream(fields.number('ReaderStreamId'), (stream) => communicator.upload(fields.text('Path'), { ...about, content: readingHalf(stream) }, signal));
                return null;
            }
            case 'Communicator.Download':
                await withStream(fields.number('WriterStreamId'), (stream) => communicator.download(fields.text('Path'), stream, signal));
                return null;
            case 'Communicator.UploadDir':
                await communicator.uploadDirectory(fields.text('Dst'), onHost(fields.text('Src')), folders);
                return null;
            case 'Communicator.DownloadDir':
                await communicator.downloadDirectory(fields.text('Src'), (0,sdk_host/* hostPath */.y)(host, fields.text('Dst')), folders);
                return null;
            default:
                return (0,rpc/* unknownMethod */.Uj)(method);
        }
    };
}
/** A reader may destroy what it is given, which must not reset the stream. */
function readingHalf(stream) {
    const half = new external_node_stream_.PassThrough().on('error', () => undefined);
    return stream.on('error', (error) => half.destroy(error)).pipe(half);
}
/** Resolves once the command is under way. Its status follows its output, on a stream of its own. */
async function start(fields, broker, { communicator, ui, signal }) {
    const streams = await Promise.all(['Stdin', 'Stdout', 'Stderr', 'Response'].map(async (name) => {
        const id = fields.number(`${name}StreamId`);
        return id === 0 ? undefined : broker.dial(id);
    }));
    const [stdin, stdout, stderr, response] = streams;
    const finish = (status) => {
        response?.write(encodeExitStatus(status));
        for (const stream of streams)
            if (stream)
                (0,wire_broker/* finishStream */.QM)(stream);
    };
    communicator
        .run(fields.text('Command'), { stdin: stdin && readingHalf(stdin), stdout, stderr, signal })
        .then(finish, (error) => {
        if (!signal.aborted && !(error instanceof sdk_communicator/* Disconnected */.M))
            ui.error((0,failure/* messageOf */.bD)(error));
        finish(error instanceof sdk_communicator/* Disconnected */.M ? DISCONNECTED_STATUS : UNKNOWN_STATUS);
    });
}

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./src/plugins/host/remote-communicator.ts







/** The communicator that a plugin's builder serves. The protocol has no way to end a command once it has started. */
class RemoteCommunicator {
    #client;
    #broker;
    constructor(client, broker) {
        this.#client = client;
        this.#broker = broker;
    }
    async run(command, { stdin, stdout, stderr, signal }) {
        const [out, error, response] = [this.#broker.offer(), this.#broker.offer(), this.#broker.offer()];
        const input = stdin && this.#broker.offer();
        const ids = {
            StdinStreamId: input?.id ?? 0,
            StdoutStreamId: out.id,
            StderrStreamId: error.id,
            ResponseStreamId: response.id,
        };
        if (input)
            send(input, stdin, signal).catch(() => undefined);
        const [answer] = await (0,waiting/* untilAborted */.Eu)(Promise.all([
            response.stream.then((stream) => (0,consumers_.buffer)(stream.end())),
            this.#client.call('Communicator.Start', { Command: command, ...ids }),
            receive(out, stdout, signal),
            receive(error, stderr, signal),
        ]), signal);
        const status = answer.length === 0 ? UNKNOWN_STATUS : decodeExitStatus(answer);
        if (status === DISCONNECTED_STATUS)
            throw new sdk_communicator/* Disconnected */.M('The connection to the machine dropped.');
        return status;
    }
    async upload(destination, { content, size, mode = 0o644, name = '' }, signal) {
        const reader = this.#broker.offer();
        const [source, length] = content instanceof Uint8Array ? [external_node_stream_.Readable.from([content]), content.length] : [content, size];
        const FileInfo = length === undefined ? null : { N: name, S: length, M: mode, T: new Date() };
        const call = this.#client.call('Communicator.Upload', { Path: destination, ReaderStreamId: reader.id, FileInfo });
        // The builder's own word on a failure says more than the broken stream does.
        const sent = send(reader, source, signal).catch((error) => call.then(() => Promise.reject(error)));
        await (0,waiting/* untilAborted */.Eu)(Promise.all([call, sent]), signal);
    }
    async download(source, sink, signal) {
        const writer = this.#broker.offer();
        const call = this.#client.call('Communicator.Download', { Path: source, WriterStreamId: writer.id });
        await (0,waiting/* untilAborted */.Eu)(Promise.all([call, receive(writer, sink, signal)]), signal);
    }
    async uploadDirectory(destination, source, { signal, exclude = [] }) {
        await (0,waiting/* untilAborted */.Eu)(this.#client.call('Communicator.UploadDir', { Dst: destination, Src: source, Exclude: exclude }), signal);
    }
    async downloadDirectory(source, destination, { signal, exclude = [] }) {
        await (0,waiting/* untilAborted */.Eu)(this.#client.call('Communicator.DownloadDir', { Dst: destination, Src: source, Exclude: exclude }), signal);
    }
}
async function send(offer, source, signal) {
    const stream = await offer.stream;
    await (0,promises_.pipeline)(source, stream.resume(), { signal });
}
async function receive(offer, sink, signal) {
    const stream = await offer.stream;
    try {
        if (sink)
            await (0,promises_.pipeline)(stream.iterator({ destroyOnReturn: false }), sink, { end: false, signal });
    }
    finally {
        (0,wire_broker/* finishStream */.QM)(stream);
    }
}

;// CONCATENATED MODULE: ./src/plugins/host/ui-service.ts


/** Serves a plugin's `Ui` calls. */
function uiService(ui, signal) {
    const transfers = new Map();
    let count = 0;
    return async (method, argument) => {
        const fields = new wire_fields/* Fields */.C8(argument);
        const text = (0,wire_fields/* asText */.e1)(argument).replace(/\r?\n$/, '');
        const [, token = '', name] = /^Ui(.*)\.(\w+)$/.exec(method) ?? [];
        switch (name) {
            case 'Say':
                ui.say(text);
                return null;
            case 'Message':
                ui.message(text);
                return null;
            case 'Error':
                ui.error(text);
                return null;
            case 'Machine':
                ui.machine(fields.text('Category'), ...fields.texts('Args'));
                return null;
            case 'Ask': {
                const answer = await ui.ask(text, signal);
                if (answer === undefined)
                    ui.say(`There is no terminal, so this gets its default answer: ${text}`);
                return answer ?? '';
            }
            case 'NewTrackProgress': {
                const progress = ui.progress(fields.text('Src'), fields.number('TotalSize') || undefined);
                progress.add(fields.number('CurrentSize'));
                transfers.set(String(++count), progress);
                return String(count);
            }
            case 'Add':
                transfers.get(token)?.add((0,wire_fields/* asNumber */.i)(argument));
                return null;
            case 'Close':
                transfers.get(token)?.close();
                transfers.delete(token);
                return null;
            default:
                return (0,rpc/* unknownMethod */.Uj)(method);
        }
    };
}

;// CONCATENATED MODULE: ./src/plugins/host/run.ts







/** After a cancel. A builder gets all the time that it wants, since it has a machine to remove. */
const PROVISIONER_PATIENCE = 3000;
const POST_PROCESSOR_PATIENCE = 5 * 60_000;
function serve(instance, services) {
    const offer = instance.broker.offer();
    offer.stream.then((stream) => (0,rpc/* serveRpc */.bA)(stream, (0,rpc/* combineServices */.UU)(services))).catch(() => undefined);
    return offer;
}
async function runBuilder(instance, context) {
    const { ui, signal } = context;
    const running = new Map();
    const stopProvisioning = () => running.forEach((stop) => stop.abort(new failure/* Failure */.HR('The builder stopped the provisioning.')));
    async function provision(call, stop) {
        const client = new rpc/* RpcClient */.XK(await instance.broker.dial(call.number('StreamId')));
        try {
            // The engine has run the error-cleanup-provisioner by the time that its hook is called.
            if (call.text('Name') !== 'packer_provision')
                return;
            await context.provision(new RemoteCommunicator(client, instance.broker), (0,wire_fields/* asRecord */.qY)(call.get('Data')), stop);
        }
        finally {
            client.close();
        }
    }
    const hooks = async (method, argument) => {
        if (method === 'Hook.Cancel')
            stopProvisioning();
        else if (method !== 'Hook.Run')
            (0,rpc/* unknownMethod */.Uj)(method);
        else {
            const stop = new AbortController();
            const work = provision(new wire_fields/* Fields */.C8(argument), stop.signal);
            running.set(work, stop);
            await work.finally(() => running.delete(work));
        }
        return null;
    };
    const offer = serve(instance, { Ui: uiService(ui, signal), Hook: hooks });
    try {
        const artifactId = (0,wire_fields/* asNumber */.i)(await instance.work('Run', offer.id, { offer, signal, patience: Infinity }));
        return artifactId === 0 ? undefined : await remoteArtifact(instance, artifactId);
    }
    finally {
        stopProvisioning();
        await Promise.allSettled(running.keys());
    }
}
async function runProvisioner(instance, context) {
    const { ui, generated } = context;
    const over = new AbortController();
    // Commands that it started end with it, also if it crashes.
    const signal = AbortSignal.any([context.signal, over.signal]);
    const offer = serve(instance, {
        Ui: uiService(ui, signal),
        Communicator: communicatorService(instance.broker, { ...context, signal }),
    });
    try {
        await instance.work('Provision', { GeneratedData: generated, StreamID: offer.id }, { offer, signal, patience: PROVISIONER_PATIENCE });
        signal.throwIfAborted();
    }
    finally {
        over.abort(new failure/* Failure */.HR('The provisioner has ended.'));
    }
}
async function runPostProcessor(instance, { ui, signal, artifact }) {
    const offer = serve(instance, { Ui: uiService(ui, signal), Artifact: artifactService(artifact) });
    const reply = new wire_fields/* Fields */.C8(await instance.work('PostProcess', offer.id, { offer, signal, patience: POST_PROCESSOR_PATIENCE }));
    const problem = reply.error('Err');
    if (problem !== undefined)
        throw new failure/* Failure */.HR(problem);
    const resultId = reply.number('StreamId');
    return {
        artifact: resultId === 0 ? undefined : await remoteArtifact(instance, resultId),
        input: reply.flag('Keep') ? (reply.flag('ForceOverride') ? 'always-keep' : 'keep') : 'discard',
    };
}

;// CONCATENATED MODULE: ./src/plugins/host/component.ts

















/** One component of a plugin. Its spec is asked for once; each use has a process of its own, for as long as it takes. */
class PluginComponent {
    #plugin;
    #kind;
    #name;
    #context;
    #specs;
    /** The process that told the spec, which can still check one block. */
    #unused;
    usesProtobuf;
    constructor(plugin, kind, name, context) {
        this.#plugin = plugin;
        this.#kind = kind;
        this.#name = name;
        this.#context = context;
        this.usesProtobuf = plugin.description.speaksProtobuf && /^0?$/.test(context.host.env.PACKER_FORCE_GOB ?? '');
    }
    async accept(settings, context) {
        const { diagnostics, signal } = context;
        const errorsBefore = diagnostics.errorCount;
        try {
            const specs = await (this.#specs ??= this.#readSpecs(context));
            const layers = configurationLayers(this.#kind, specs.input, settings, context);
            let verdict;
            // Just before a step runs, its own process does the checking.
            if (context.phase === 'plan' && diagnostics.errorCount === errorsBefore) {
                const instance = this.#takeUnused() ?? (await this.#start(context, signal));
                verdict = await this.#prepare(instance, layers, signal).finally(() => instance.release());
                reportComplaints(verdict, settings, specs.input, diagnostics);
            }
            if (diagnostics.errorCount > errorsBefore)
                return undefined;
            const { source, version } = this.#plugin;
            return {
                specs,
                generatedNames: verdict?.error === undefined ? verdict?.generatedNames : undefined,
                inputs: () => Promise.resolve({ plugin: `${source} ${version}`, files: mentionedFiles(this.#kind, settings, context) }),
                use: (run, work) => this.#use(layers, context, run.signal, work),
            };
        }
        catch (error) {
            signal.throwIfAborted();
            diagnostics.error('The plugin failed', (0,failure/* messageOf */.bD)(error), settings.range);
            return undefined;
        }
        finally {
            await this.#takeUnused()?.release();
        }
    }
    async #use(layers, context, signal, work) {
        const instance = await this.#start(context, signal, this.#kind === 'builder');
        try {
            const { error } = await this.#prepare(instance, layers, signal);
            if (error !== undefined)
                throw new failure/* Failure */.HR(error);
            return await work(instance);
        }
        finally {
            await instance.release();
        }
    }
    #takeUnused() {
        const instance = this.#unused;
        this.#unused = undefined;
        return instance;
    }
    #start({ build }, signal, isKept = false) {
        const args = ['start', this.#kind, ...(this.usesProtobuf ? ['--protobuf'] : []), this.#name];
        const { path: program, source } = this.#plugin;
        const launch = { program, args, env: { PACKER_RUN_UUID: build.runUuid }, kind: this.#kind, label: source, isKept };
        return PluginInstance.start(launch, this.#context, signal);
    }
    async #readSpecs(context) {
        const instance = await this.#start(context, context.signal);
        const read = async (method) => (this.usesProtobuf ? specFromProtobuf : specFromGob)(new wire_fields/* Fields */.C8(await instance.ask(method, null, context.signal)).bytes(method));
        try {
            const specs = {
                input: await read('ConfigSpec'),
                output: this.#kind === 'datasource' ? await read('OutputSpec') : new Map(),
            };
            this.#unused = instance;
            return specs;
        }
        catch (error) {
            await instance.release();
            if (!this.usesProtobuf || !(error instanceof rpc/* RemoteError */.Hi))
                throw error;
            // Protobuf cannot carry every spec.
            this.usesProtobuf = false;
            return this.#readSpecs(context);
        }
    }
    async #prepare(instance, Configs, signal) {
        const method = this.#kind === 'builder' || this.#kind === 'provisioner' ? 'Prepare' : 'Configure';
        try {
            const reply = new wire_fields/* Fields */.C8(await instance.ask(method, { Configs }, signal));
            return {
                error: reply.error('Error'),
                warnings: reply.texts('Warnings'),
                generatedNames: reply.texts('GeneratedVars'),
            };
        }
        catch (error) {
            if (error instanceof rpc/* RemoteError */.Hi)
                return { error: error.message, warnings: [], generatedNames: [] };
            throw error;
        }
    }
}
function journalled({ process }, context, work) {
    return (0,service.whileJournalled)({ pid: process.program.pid, program: 'plugin' }, context, work);
}
const ADAPTERS = {
    builder: ({ generatedNames, inputs, use }) => ({
        generatedNames,
        inputs,
        yields: undefined,
        run: (context) => use(context, async (instance) => {
            const { pid } = instance.process.program;
            const entry = pid === undefined ? undefined : await context.cleanups.add(cleanup.keeperCleanup, (0,identity/* identifyProcess */.w)(pid));
            return runBuilder(instance, context).finally(() => entry?.forget());
        }),
    }),
    provisioner: ({ inputs, use }) => ({
        inputs,
        run: (context) => use(context, (instance) => journalled(instance, context, () => runProvisioner(instance, context))),
    }),
    'post-processor': ({ inputs, use }) => ({
        inputs,
        refusal: () => undefined,
        yields: () => undefined,
        run: (context) => use(context, (instance) => journalled(instance, context, () => runPostProcessor(instance, context))),
    }),
    datasource: ({ specs, use }, component) => ({
        placeholder: (0,values_value/* unknownValue */.Uo)(typeOfBlock(specs.output)),
        read: (context) => use(context, async (instance) => {
            const reply = new wire_fields/* Fields */.C8(await (0,waiting/* untilAborted */.Eu)(instance.call('Execute'), context.signal));
            const problem = reply.error('Error');
            if (problem !== undefined)
                throw new failure/* Failure */.HR(problem);
            return (component.usesProtobuf ? resultFromMsgpack : resultFromGob)(reply.bytes('Value'));
        }),
    }),
};
/** A plugin's component behind the interface of the built-ins. `name` is as the plugin lists it. */
function pluginComponent(plugin, kind, name, context) {
    const component = new PluginComponent(plugin, kind, name, context);
    const configure = async (settings, configuring) => {
        const accepted = await component.accept(settings, configuring);
        return accepted && ADAPTERS[kind](accepted, component);
    };
    return { configure };
}


/***/ }),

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

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    return { regions: Object.fromEntries(pairs.map(([, region = '', image = '']) => [region, image])) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
}


/***/ }),

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
}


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

/***/ 56601:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hostProcess: () => (/* binding */ hostProcess),
/* harmony export */   runJournalled: () => (/* binding */ runJournalled),
/* harmony export */   startService: () => (/* binding */ startService),
/* harmony export */   whileJournalled: () => (/* binding */ whileJournalled)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30558);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52086);





const POLL_MILLISECONDS = 50;
const PATIENT_POLLS = 40;
/** A program on this machine that would run on if we were killed. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        if (!(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record))
            return;
        if (record.started === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('This system cannot tell whether that id is still the same process.');
        for (let poll = 0; (0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record); poll++) {
            if (poll === 0 || poll === PATIENT_POLLS)
                (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, poll === 0 ? 'SIGTERM' : 'SIGKILL');
            await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(POLL_MILLISECONDS, signal);
        }
        (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, 'SIGKILL');
    },
};
/** Has the process and its children ended by a later clean-up, should we be killed during `work`. */
async function whileJournalled({ pid, program }, { cleanups }, work) {
    const entry = pid === undefined ? undefined : await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(pid), program });
    return work().finally(() => entry?.forget());
}
/** `runProgram` for the user's own programs, which may run for long and do anything. */
function runJournalled(program, args, options) {
    const { pid, exited } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, options);
    return whileJournalled({ pid, program }, options, () => exited);
}
/** Starts a program that runs until the clean-ups end it. It is journalled the moment that it has an id. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new _capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(4000);
    const running = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, {
        host,
        signal: new AbortController().signal,
        stdout: output,
        stderr: output,
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    cleanups.defer(() => running.abandon());
    await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(running.pid ?? 0), program }, { remove: () => running.stop() });
    return { ended, stop: () => running.stop() };
}


/***/ }),

/***/ 13160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


/***/ })

};
;