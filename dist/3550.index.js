"use strict";
exports.id = 3550;
exports.ids = [3550];
exports.modules = {

/***/ 73550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matchFiles: () => (/* binding */ matchFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var scope = __webpack_require__(46342);
// EXTERNAL MODULE: ./src/hcl/functions/pattern-literal.ts
var pattern_literal = __webpack_require__(49053);
;// CONCATENATED MODULE: ./src/hcl/functions/file-pattern.ts


const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\\.|\[\^?(?:\\.|[^\\\]])+\]|./gsu;
/** A pattern of `fileset`, for paths with forward slashes. Braces hold alternatives, even a single one, and no ranges. */
function compileFilePattern(pattern) {
    const malformed = new scope/* CallError */.R('The pattern has a bracket, brace or backslash that is wrong.', 1);
    let depth = 0;
    const source = pattern.replace(TOKEN, (token, offset) => {
        if (token === '**/')
            return '(?:.*/)?';
        if (token === '**' && offset + 2 === pattern.length && (offset === 0 || pattern[offset - 1] === '/'))
            return '.*';
        if (token.startsWith('*'))
            return '[^/]*';
        if (token === '?')
            return '[^/]';
        if (token === '[' || token === '\\')
            throw malformed;
        if (token.startsWith('['))
            return `(?!/)[${token.slice(1, -1).replace(/(?!^\^)(?:\\.|[^-])/gsu, pattern_literal/* patternLiteral */.W)}]`;
        if (token === '{' || (token === '}' && depth > 0)) {
            depth += token === '{' ? 1 : -1;
            return token === '{' ? '(?:' : ')';
        }
        return token === ',' && depth > 0 ? '|' : (0,pattern_literal/* patternLiteral */.W)(token);
    });
    try {
        return new RegExp(`^${source}$`, 'su');
    }
    catch {
        throw malformed;
    }
}

;// CONCATENATED MODULE: ./src/hcl/functions/file-set.ts



/** The regular files that match, as paths from `folder` with forward slashes. */
function matchFiles(folder, pattern) {
    const clean = external_node_path_default().posix.normalize(`./${pattern}`);
    const parts = clean.split('/');
    const fixed = parts.findIndex((part, index) => /[*?[{\\]/.test(part) || index === parts.length - 1);
    const start = parts.slice(0, fixed).join('/');
    const rest = parts.slice(fixed);
    const matcher = compileFilePattern(rest.join('/'));
    const depth = clean.includes('**') ? Infinity : rest.length;
    return [...filesUnder(external_node_path_default().join(folder, start), '', depth, [])]
        .filter((file) => matcher.test(file))
        .map((file) => external_node_path_default().posix.join(start, file));
}
/** Links are followed, but not back into a folder that is being listed. */
function* filesUnder(folder, prefix, depth, ancestors) {
    const real = orUndefined(() => external_node_fs_default().realpathSync(folder));
    if (real === undefined || ancestors.includes(real))
        return;
    for (const entry of orUndefined(() => external_node_fs_default().readdirSync(folder, { withFileTypes: true })) ?? []) {
        const file = external_node_path_default().join(folder, entry.name);
        const kind = entry.isSymbolicLink() ? orUndefined(() => external_node_fs_default().statSync(file)) : entry;
        if (kind?.isFile())
            yield prefix + entry.name;
        else if (kind?.isDirectory() && depth > 1)
            yield* filesUnder(file, `${prefix}${entry.name}/`, depth - 1, [...ancestors, real]);
    }
}
/** What cannot be read matches nothing, as in a shell. */
function orUndefined(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}


/***/ })

};
;