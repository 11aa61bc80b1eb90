"use strict";
exports.id = 9530;
exports.ids = [9530,397];
exports.modules = {

/***/ 97916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ InputReader)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60294);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12061);


const DAY_MILLISECONDS = 86_400_000;
/** Reads inputs by kind. An empty input, which is what an unset expression gives, means the default. */
class InputReader {
    #env;
    #diagnostics;
    constructor(env, diagnostics) {
        this.#env = env;
        this.#diagnostics = diagnostics;
    }
    /** `problem` completes "The "name" input …". */
    reject(name, problem) {
        this.#diagnostics.error('Invalid input', `The "${name}" input ${problem}`, undefined);
    }
    /** Untrimmed, so that indentation and line numbers hold. */
    block(name) {
        return (this.#env[`INPUT_${name.toUpperCase()}`] ?? '').replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    }
    text(name) {
        const text = this.block(name).trim();
        return text === '' ? undefined : text;
    }
    /** Without blank lines and `#` comments. */
    lines(name) {
        return this.block(name)
            .split('\n')
            .map((line) => line.trim())
            .filter((line) => line !== '' && !line.startsWith('#'));
    }
    boolean(name, fallback) {
        const text = this.text(name);
        if (text === undefined)
            return fallback;
        if (!/^(?:true|false)$/i.test(text))
            this.reject(name, `is "${text}". Use true or false.`);
        return text.toLowerCase() === 'true';
    }
    count(name) {
        const text = this.text(name) ?? '0';
        if (/^\d{1,9}$/.test(text))
            return Number(text);
        this.reject(name, `is "${text}". Use a whole number, 0 or more.`);
        return 0;
    }
    /** Milliseconds, from a Go duration that may start with days. */
    duration(name) {
        const text = this.text(name);
        if (text === undefined)
            return undefined;
        const [, days = '0', rest = ''] = /^(?:(\d+(?:\.\d+)?)d)?(.*)$/s.exec(text) ?? [];
        const milliseconds = (0,_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(rest === '' ? '0' : rest);
        if (milliseconds !== undefined && milliseconds >= 0)
            return Number(days) * DAY_MILLISECONDS + milliseconds;
        this.reject(name, `is "${text}". Use a duration with its unit, such as 7d, 12h or 1h30m.`);
        return undefined;
    }
    /** `word` is the input's text, or one of its words. */
    choice(name, word, choices) {
        const chosen = choices.find((choice) => choice === word);
        if (chosen === undefined) {
            this.reject(name, `has "${word}", which is none of ${choices.join(', ')}.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(word, choices)}`);
        }
        return chosen;
    }
}


/***/ }),

/***/ 53218:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ readInputs)
});

// EXTERNAL MODULE: ./src/engine/plan/name-glob.ts
var name_glob = __webpack_require__(40412);
;// CONCATENATED MODULE: ./src/action/inputs/variables.ts
/** A brace, a document marker, or a key and a colon before any equals sign. */
const MAPPING_START = /^(?:\{|---(?:\s|$)|"[^"]*"\s*:|'[^']*'\s*:|[^\s=:]+\s*:(?:\s|$))/;
/** The last line of such a value ends in padding, and would pass for a name. */
const WRAPPED_BASE64 = /(?:^|=)(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})\n[A-Za-z\d+/]*[A-Z][A-Za-z\d+/]*==?$/;
/** Messages give a line number and never the line, which may hold a secret. */
async function readVariables(reader, input) {
    const text = reader.block(input);
    const reject = (line, problem) => reader.reject(input, `is wrong on line ${line}: ${problem}`);
    const values = MAPPING_START.test(reader.lines(input)[0] ?? '')
        ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2983)]).then(__webpack_require__.bind(__webpack_require__, 2983))).readMapping(text, reject)
        : readLines(text, reject);
    return {
        assignments: values.map(({ name, value }) => ({
            kind: 'assignment',
            name,
            value,
            origin: `the "${input}" input`,
            sensitive: input === 'secret-vars',
        })),
        texts: values.flatMap(({ texts }) => texts),
    };
}
function readLines(text, reject) {
    return text.split('\n').flatMap((untrimmed, index, lines) => {
        const line = untrimmed.trim();
        if (line === '' || line.startsWith('#'))
            return [];
        const [, name, value] = /^([^\s=]+)\s*=\s*(.*)$/s.exec(line) ?? [];
        const isWrapped = WRAPPED_BASE64.test(`${lines[index - 1]?.trim() ?? ''}\n${line}`) && line.length % 4 === 0;
        if (name !== undefined && value !== undefined && !isWrapped)
            return [{ name, value, texts: [value] }];
        reject(index + 1, 'expected name=value. For a value of several lines, write the input as a YAML or JSON mapping.');
        return [];
    });
}

;// CONCATENATED MODULE: ./src/action/inputs/inputs.ts


const TEMPLATE_COMMANDS = ['fmt', 'validate', 'inspect', 'build'];
const LONE_COMMANDS = ['init', 'collect', 'setup'];
/** Mistakes are reported through the reader. */
async function readInputs(reader) {
    const [plain, secret] = [await readVariables(reader, 'vars'), await readVariables(reader, 'secret-vars')];
    const names = (input) => reader.lines(input).flatMap(name_glob/* splitNameGlobs */.T);
    const templates = reader.lines('template');
    const inputs = {
        commands: readCommands(reader),
        templates: templates.length > 0 ? templates : ['.'],
        request: {
            variables: [
                ...reader.lines('var-files').map((path) => ({ kind: 'file', path })),
                ...plain.assignments,
                ...secret.assignments,
            ],
            only: names('only'),
            except: names('except'),
            force: reader.boolean('force', false),
            onError: reader.choice('on-error', reader.text('on-error') ?? 'cleanup', [
                'cleanup',
                'abort',
                'run-cleanup-provisioner',
            ]),
            parallelBuilds: reader.count('parallel-builds'),
            failFast: reader.boolean('fail-fast', false),
            strict: reader.boolean('strict', false),
            preferBuiltin: reader.boolean('prefer-builtin', false),
        },
        secrets: secret.texts,
        init: reader.boolean('init', true),
        upgrade: reader.boolean('upgrade', false),
        cache: reader.boolean('cache', true),
        cacheDownloads: reader.boolean('cache-downloads', false),
        skipUnchanged: reader.boolean('skip-unchanged', false),
        maxAgeMilliseconds: reader.duration('max-age'),
        manifest: reader.text('manifest') ?? 'manifest.json',
        uploadManifest: reader.boolean('upload-manifest', true),
        artifactName: reader.text('artifact-name'),
        retentionDays: reader.count('retention-days') || undefined,
        summary: reader.boolean('summary', true),
        githubToken: reader.text('github-token'),
    };
    if (inputs.commands.has('build') && /["\\/:<>|*?]/.test(inputs.artifactName ?? '')) {
        reader.reject('artifact-name', 'cannot hold any of " \\ / : < > | * ?');
    }
    return inputs;
}
function readCommands(reader) {
    const words = (reader.text('command') ?? 'build').split(/[\s,]+/).filter(Boolean);
    const commands = new Set(words.flatMap((word) => reader.choice('command', word, [...TEMPLATE_COMMANDS, ...LONE_COMMANDS]) ?? []));
    const lone = LONE_COMMANDS.find((name) => commands.has(name));
    if (words.length === 0)
        reader.reject('command', 'names no command.');
    if (lone !== undefined && commands.size > 1) {
        reader.reject('command', `has "${lone}", which must stand alone.${lone === 'init' ? ' The other commands install plugins by themselves.' : ''}`);
    }
    return commands;
}


/***/ }),

/***/ 77052:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   yJ: () => (/* binding */ jobHost)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** What the runner gives an action and withholds from a `run:` step, and the file that steers our `post`. */
const PRIVATE_VARIABLE = /^(?:INPUT_|STATE_|ACTIONS_RUNTIME_TOKEN$|GITHUB_STATE$)/;
function workspaceOf(env) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE ?? '');
}
/** The machine as templates and child processes get to see it. */
function jobHost(env, cwd, installDir) {
    const visible = Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name));
    return {
        cwd,
        installDir,
        env: { ...Object.fromEntries(visible), PWD: cwd },
        homeDir: env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(),
        tempDir: env.RUNNER_TEMP ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
    };
}
/** The path with forward slashes, as GitHub names files; undefined when it lies outside the workspace. */
function workspacePath(workspace, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workspace, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    return parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative) ? undefined : parts.join('/');
}


/***/ }),

/***/ 59530:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMain: () => (/* binding */ runMain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(35220);
// EXTERNAL MODULE: ./src/sdk/stat-if-present.ts
var stat_if_present = __webpack_require__(90096);
;// CONCATENATED MODULE: ./src/action/cache-service.ts

function toolkitCache(warn, load = () => Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091))) {
    let connected;
    async function connect() {
        const client = await load();
        if (client.isFeatureAvailable())
            return client;
        warn('This runner has no Actions cache service, so nothing is restored or saved.');
        return undefined;
    }
    async function attempt(what, call) {
        try {
            const client = await (connected ??= connect());
            return client && (await call(client));
        }
        catch (error) {
            warn(`Cannot ${what}: ${(0,failure/* messageOf */.bD)(error)}`);
            return undefined;
        }
    }
    return {
        restore: (paths, key, prefixes = []) => attempt(`restore the cache "${key}"`, (client) => client.restoreCache([...paths], key, [...prefixes])),
        async save(paths, key) {
            await attempt(`save the cache "${key}"`, (client) => client.saveCache([...paths], key));
        },
    };
}

// EXTERNAL MODULE: ./src/action/inputs/input-reader.ts
var input_reader = __webpack_require__(97916);
// EXTERNAL MODULE: ./src/action/inputs/inputs.ts + 1 modules
var inputs_inputs = __webpack_require__(53218);
// EXTERNAL MODULE: ./src/action/job-host.ts
var job_host = __webpack_require__(77052);
// EXTERNAL MODULE: ./src/action/report/reporter.ts
var report_reporter = __webpack_require__(89880);
// EXTERNAL MODULE: ./src/engine/wording.ts
var wording = __webpack_require__(41466);
// EXTERNAL MODULE: ./src/action/results/upload.ts
var upload = __webpack_require__(2914);
;// CONCATENATED MODULE: ./src/action/report/markdown.ts
// Nothing that a template, a guest or a plugin wrote reaches the summary except through these.
const MARKUP = /[&<>[\]*`~|\\$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/)|(?<=www)\./g;
function escaped(text) {
    return text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`).replace(/[^\P{Cc}\n\t]/gu, '');
}
function inlineCode(text) {
    return text === '' ? '' : `<code>${escaped(text).replaceAll('\n', '<br>')}</code>`;
}
/** On one line, so that no blank line in it can end the HTML block. */
function codeBlock(text) {
    return `<pre>${escaped(text).replaceAll('\n', '&#10;')}</pre>`;
}
function table(headings, rows) {
    return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
/** Only plain characters, since Mermaid has no reliable way to escape the others. */
function mermaidLabel(text) {
    return text
        .replace(/[^\w .-]+/g, ' ')
        .replace(/ +/g, ' ')
        .trim();
}

;// CONCATENATED MODULE: ./src/action/report/summary.ts




/** The runner drops a summary of more than 1 MiB whole. */
const MOST_BYTES = 900 * 1024;
/** Mermaid refuses to draw much more. */
const MOST_TIMELINE_STEPS = 200;
const STATUS = { succeeded: '✅ built', failed: '❌ failed', cancelled: '🚫 cancelled', skipped: '⏭️ unchanged' };
const SEVERITY = { error: '❌ Error', warning: '⚠️ Warning', notice: 'ℹ️ Note' };
function summaryMarkdown({ title, builds, records, diagnostics, tools }) {
    const ran = builds.filter(({ steps }) => steps.length > 0);
    const sections = [
        `### Packwright: ${title}`,
        ...overview(builds, records),
        ...builds.flatMap(troubleOf),
        ...timeline(ran),
        ...ran.map(stepTable),
        ...(tools.length > 0 ? [`Tools on this runner: ${tools.map(inlineCode).join(', ')}`] : []),
        ...(diagnostics.length + builds.length + records.length === 0 ? ['No problems were found.'] : []),
        ...diagnostics.map(diagnosticEntry),
    ];
    let bytes = 0;
    const fitting = sections.filter((section) => (bytes += Buffer.byteLength(section) + 2) <= MOST_BYTES);
    const cut = sections.length - fitting.length;
    return `${[...fitting, ...(cut > 0 ? [`The log has ${(0,wording/* counted */.hS)(cut, 'more section')}.`] : [])].join('\n\n')}\n`;
}
function overview(builds, records) {
    const artifactOf = (record) => inlineCode([record?.artifact?.id, ...(record?.artifact?.files ?? [])].join('\n'));
    const rows = builds.length === 0
        ? records.map((record) => [
            inlineCode(record.name),
            STATUS[record.skipped ? 'skipped' : 'succeeded'],
            artifactOf(record),
            '',
        ])
        : builds.map(({ fullName, position, status, startedAt, endedAt }) => [
            inlineCode(fullName),
            STATUS[status],
            artifactOf(records.find((record) => record.position === position)),
            status === 'skipped' ? '' : (0,wording/* elapsedText */.QF)(endedAt - startedAt),
        ]);
    return rows.length === 0 ? [] : [table(['Build', 'Result', 'Artifact', 'Time'], rows)];
}
function placeOf({ location }) {
    return location === undefined ? '' : ` on ${inlineCode(`${location.file} line ${location.start.line}`)}`;
}
function troubleOf({ fullName, failures, leftovers, attachments }) {
    return [
        ...failures.flatMap(({ step, diagnostic, lastOutput }) => [
            `#### ${inlineCode(fullName)} failed in ${inlineCode(step)}${placeOf(diagnostic)}`,
            codeBlock([...lastOutput, diagnostic.detail].join('\n')),
        ]),
        ...attachments.map(({ title, path }) => `${inlineCode(title)} is ${inlineCode((0,external_node_path_.basename)(path))} in the workflow artifact ${inlineCode((0,upload/* attachmentsName */.y5)(fullName))}.`),
        ...(leftovers.length > 0
            ? [`#### ${inlineCode(fullName)} left these behind`, codeBlock(leftovers.join('\n'))]
            : []),
    ];
}
function timeline(builds) {
    const count = builds.reduce((total, { steps }) => total + steps.length, 0);
    if (count === 0 || count > MOST_TIMELINE_STEPS)
        return [];
    const start = Math.min(...builds.map(({ startedAt }) => startedAt));
    const clock = (time) => new Date(time - start).toISOString().slice(11, 23);
    const lines = builds.flatMap(({ fullName, steps }) => [
        `  section ${mermaidLabel(fullName) || 'build'}`,
        ...steps.map(({ title, startedAt, endedAt, succeeded }, index) => {
            return `  ${index + 1}. ${mermaidLabel(title)} :${succeeded ? '' : 'crit, '}${clock(startedAt)}, ${Math.max(1, endedAt - startedAt)}ms`;
        }),
    ]);
    return [
        [
            '```mermaid',
            'gantt',
            '  dateFormat HH:mm:ss.SSS',
            '  axisFormat %H:%M:%S',
            '  todayMarker off',
            ...lines,
            '```',
        ].join('\n'),
    ];
}
function stepTable({ fullName, steps }) {
    const rows = steps.map(({ title, succeeded, startedAt, endedAt }) => [
        inlineCode(title),
        succeeded ? '✅' : '❌',
        (0,wording/* elapsedText */.QF)(endedAt - startedAt),
    ]);
    return `<details><summary>Steps of ${inlineCode(fullName)}</summary>\n\n${table(['Step', 'Result', 'Time'], rows)}\n\n</details>`;
}
function diagnosticEntry(diagnostic) {
    return `**${SEVERITY[diagnostic.severity]}**${placeOf(diagnostic)}: ${inlineCode(diagnostic.summary)}\n\n${codeBlock(diagnostic.detail)}`;
}

// EXTERNAL MODULE: ./src/engine/init.ts
var init = __webpack_require__(6698);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/engine/format.ts
var format = __webpack_require__(23755);
// EXTERNAL MODULE: ./src/engine/format-changes.ts
var format_changes = __webpack_require__(96635);
// EXTERNAL MODULE: ./src/engine/inspect.ts
var inspect = __webpack_require__(74398);
// EXTERNAL MODULE: ./src/engine/inspection-text.ts
var inspection_text = __webpack_require__(99016);
// EXTERNAL MODULE: ./src/engine/validate.ts
var validate = __webpack_require__(56082);
// EXTERNAL MODULE: ./src/template/secret-values.ts
var secret_values = __webpack_require__(14375);
;// CONCATENATED MODULE: ./src/action/commands/check.ts









/** With several templates, each takes the variables that it declares. */
function requestFor(path, all, { inputs }) {
    const variables = inputs.request.variables?.map((source) => ({ ...source, ifDeclared: all.length > 1 }));
    return { ...inputs.request, path, variables };
}
/** Each misformatted stretch is an error that shows the corrected lines. */
function checkFormat(paths, sensitiveNames, { session, reporter }) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    let [files, stretches] = [0, 0];
    for (const file of (0,format/* formatPaths */.qB)({ paths }, session.host, diagnostics)) {
        files++;
        if (file.name.endsWith('.pkrvars.hcl') && file.formatted !== file.original)
            for (const text of (0,secret_values/* secretLinesIn */.J7)(file.formatted, (name) => sensitiveNames.includes(name)))
                session.redactor.add(text);
        for (const { firstLine, lastLine, corrected } of (0,format_changes/* misformattedStretches */.z)(file)) {
            stretches++;
            const location = {
                file: file.name,
                path: file.path,
                start: { line: firstLine, column: 1 },
                end: { line: lastLine, column: 1 },
                lines: [],
            };
            const detail = session.redactor.redact(`Run "packwright fmt", or write:\n${corrected.join('\n')}`);
            reporter.diagnostic({ severity: 'error', summary: 'Not formatted', detail, location });
        }
    }
    const ok = session.report(diagnostics).ok && stretches === 0;
    if (ok)
        reporter.log(`Formatting is right in ${(0,wording/* counted */.hS)(files, 'file')}.`);
    return ok;
}
async function validateCommand(templates, step) {
    const { inputs, session, reporter, runner } = step;
    const builds = [];
    const declared = new Set();
    let ok = true;
    for (const template of templates) {
        const result = await (0,validate/* validate */.t)({ ...requestFor(template, templates, step), withoutSecrets: !inputs.commands.has('build') }, session);
        if (result.ok)
            reporter.log(`${template}: The configuration is valid.`);
        ok &&= result.ok;
        builds.push(...result.builds);
        for (const name of result.variables)
            declared.add(name);
    }
    runner.setOutput('builds', JSON.stringify([...new Set(builds)]));
    const diagnostics = new diagnostic/* Diagnostics */.r();
    for (const source of ok && templates.length > 1 ? (inputs.request.variables ?? []) : []) {
        if (source.kind === 'file' || declared.has(source.name))
            continue;
        const detail = `"${source.name}" has a value from ${source.origin}, but no template declares it.${(0,suggestion/* didYouMean */.a)(source.name, declared)}`;
        diagnostics.warning('Undeclared variable', detail, undefined);
    }
    return session.report(diagnostics, inputs.request).ok && ok;
}
async function inspectCommand(template, step) {
    const { inputs, session, reporter, runner } = step;
    const { ok, inspection } = await (0,inspect/* inspect */.Nn)(requestFor(template, [template], step), session);
    if (inspection === undefined)
        return false;
    reporter.log((0,inspection_text/* inspectionText */.C)(inspection));
    if (!inputs.commands.has('validate'))
        runner.setOutput('builds', JSON.stringify(inspection.selected));
    return ok;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
;// CONCATENATED MODULE: ./src/action/inputs/template-paths.ts






const HCL2_FILE = /\.pkr\.(?:hcl|json)$/;
const NEVER_SEARCHED = new Set(['.git', 'node_modules']);
/** Expands the `template` input. A line that starts with `!` takes matches away again. */
async function findTemplates(lines, cwd) {
    const isFolder = (name) => (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().resolve(cwd, name))?.isDirectory() === true;
    const isGlob = (line) => /[*?[{]/.test(line) && !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, line));
    const ignore = lines
        .flatMap((line) => (/^!./.test(line) ? [tidy(line.slice(1))] : []))
        .flatMap((pattern) => [pattern, `${pattern}/**`]);
    const wanted = lines.filter((line) => !line.startsWith('!'));
    if (wanted.length === 0)
        throw new failure/* Failure */.HR('The "template" input only takes matches away. Add a line such as "**/*.pkr.hcl".');
    const named = wanted.filter((line) => !isGlob(line));
    const matches = [];
    for (const glob of wanted.filter(isGlob)) {
        const found = (await expand(glob, ignore, cwd)).filter((name) => isFolder(name) ? hcl2FilesIn(name, cwd).length > 0 : isTemplateFile(name, cwd));
        if (found.length === 0)
            throw new failure/* Failure */.HR(`The "template" input has "${glob}", which matches no template.`);
        matches.push(...found);
    }
    const files = [...new Set(matches)].filter((name) => !isFolder(name) && !name.endsWith('.pkrvars.hcl'));
    return {
        formattable: [...new Set([...named, ...matches])].filter((name) => name.endsWith('.json')
            ? !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, name))
            : named.includes(name) || isFolder(name) || format/* FORMATTABLE */.ku.test(name)),
        templates: [
            ...new Set([...named, ...matches.filter(isFolder), ...files.map((file) => templateOf(file, files, cwd))]),
        ],
    };
}
function tidy(glob) {
    return external_node_path_default().posix.normalize(glob).replace(/(?<=.)\/$/, '');
}
async function expand(glob, ignore, cwd) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const pattern = tidy(glob);
    const isMatch = picomatch(pattern, { ignore });
    // Links are followed, but not back into a folder that is being listed.
    const walk = (folder, depth, ancestors = []) => {
        const real = external_node_fs_default().realpathSync(external_node_path_default().resolve(cwd, folder));
        return (ancestors.includes(real) ? [] : external_node_fs_default().readdirSync(real, { withFileTypes: true })).flatMap((entry) => {
            const name = external_node_path_default().posix.join(folder, entry.name);
            const kind = entry.isSymbolicLink() ? (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().join(real, entry.name)) : entry;
            const goesOn = kind?.isDirectory() && depth > 1 && !NEVER_SEARCHED.has(entry.name);
            return [...(isMatch(name) ? [name] : []), ...(goesOn ? walk(name, depth - 1, [...ancestors, real]) : [])];
        });
    };
    const { base } = picomatch.scan(pattern);
    return (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().resolve(cwd, base))?.isDirectory()
        ? walk(base, pattern.includes('**') ? Infinity : pattern.split('/').length).sort()
        : [];
}
function textOf(file, cwd) {
    return (0,text_encoding/* decodeText */.g7)(external_node_fs_default().readFileSync(external_node_path_default().resolve(cwd, file))).text;
}
function isTemplateFile(file, cwd) {
    return (HCL2_FILE.test(file) ||
        format/* FORMATTABLE */.ku.test(file) ||
        (file.endsWith('.json') && /"builders"\s*:/.test(textOf(file, cwd))));
}
function hcl2FilesIn(folder, cwd) {
    return external_node_fs_default().readdirSync(external_node_path_default().resolve(cwd, folder))
        .filter((name) => HCL2_FILE.test(name))
        .map((name) => external_node_path_default().posix.join(folder, name));
}
/** A glob that takes all of a folder's files means the folder, unless each of several files has its own source and build. */
function templateOf(file, matched, cwd) {
    const folder = external_node_path_default().posix.dirname(file);
    const siblings = hcl2FilesIn(folder, cwd);
    if (!HCL2_FILE.test(file) || !siblings.every((sibling) => matched.includes(sibling)))
        return file;
    const standsAlone = (name) => [/^source\s|"source"\s*:/m, /^build\s*\{|"build"\s*:/m].every((block) => block.test(textOf(name, cwd)));
    return siblings.length > 1 && siblings.every(standsAlone) ? file : folder;
}

;// CONCATENATED MODULE: ./src/action/run-commands.ts





/** Resolves to whether the step succeeded. */
async function runCommands(step) {
    const { commands, templates: lines, init } = step.inputs;
    if (commands.has('setup'))
        return (await __webpack_require__.e(/* import() */ 7216).then(__webpack_require__.bind(__webpack_require__, 67216))).setupCommand(step);
    if (commands.has('collect'))
        return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(7458), __webpack_require__.e(4006), __webpack_require__.e(7447)]).then(__webpack_require__.bind(__webpack_require__, 77447))).collectCommand(step);
    const { templates, formattable } = await findTemplates(lines, step.session.host.cwd);
    const [only, second] = templates;
    const needsOne = ['inspect', 'build'].find((name) => commands.has(name));
    if (needsOne !== undefined && (only === undefined || second !== undefined)) {
        throw new failure/* Failure */.HR(`"${needsOne}" takes one template, and the "template" input gives ${templates.length}. Use a matrix for several.`);
    }
    // Even "fmt" loads the templates, which is how the secrets in a line that it shows become known.
    const required = await gatherRequirements(templates, step);
    const installs = commands.has('init') || (init && (commands.size > 1 || !commands.has('fmt')));
    const hasPlugins = !installs ||
        required.plugins.length === 0 ||
        (await (await Promise.all(/* import() */[__webpack_require__.e(9912), __webpack_require__.e(8572)]).then(__webpack_require__.bind(__webpack_require__, 88572))).providePlugins(required.plugins, step));
    if (commands.has('init'))
        return step.session.report(required.diagnostics, step.inputs.request).ok && hasPlugins;
    const isValid = !commands.has('validate') || (await validateCommand(templates, step));
    const isFormatted = !commands.has('fmt') || checkFormat(formattable, required.sensitiveNames, step);
    if (!hasPlugins || !isValid || !isFormatted || only === undefined)
        return hasPlugins && isValid && isFormatted;
    if (commands.has('inspect') && !(await inspectCommand(only, step)))
        return false;
    return !commands.has('build') || (await Promise.all(/* import() */[__webpack_require__.e(2489), __webpack_require__.e(331)]).then(__webpack_require__.bind(__webpack_require__, 30331))).buildCommand(only, step);
}
/** The commands come upon the same mistakes, and report them. */
async function gatherRequirements(templates, step) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const outlines = [];
    for (const template of templates) {
        const outline = await (0,init/* outlineTemplate */.d)(requestFor(template, templates, step), step.session, diagnostics);
        if (outline !== undefined)
            outlines.push(outline);
    }
    return {
        plugins: outlines.flatMap(({ plugins }) => plugins),
        sensitiveNames: outlines.flatMap(({ sensitiveNames }) => sensitiveNames),
        diagnostics,
    };
}

// EXTERNAL MODULE: ./src/action/runner.ts
var action_runner = __webpack_require__(75242);
;// CONCATENATED MODULE: ./src/action/main.ts













async function runMain(installDir) {
    const runner = (0,action_runner/* toolkitRunner */.h)();
    // The toolkit's cache reads relative paths from here.
    process.chdir((0,job_host/* workspaceOf */.B3)(runner.env));
    process.exitCode = (await runStep(runner, (0,action_runner/* cancellation */.W)(), installDir)) ? 0 : 1;
}
/** Resolves to whether the step succeeded. */
async function runStep(runner, signal, installDir) {
    const reporter = new report_reporter/* Reporter */.a(runner);
    const problems = new diagnostic/* Diagnostics */.r();
    const reader = new input_reader/* InputReader */.i(runner.env, problems);
    const inputs = await (0,inputs_inputs/* readInputs */.K)(reader);
    const folder = reader.text('working-directory') ?? '.';
    const cwd = external_node_path_default().resolve((0,job_host/* workspaceOf */.B3)(runner.env), folder);
    if (!(0,stat_if_present/* statIfPresent */.N)(cwd)?.isDirectory())
        reader.reject('working-directory', `is "${folder}", which is no folder.`);
    const session = new engine_session/* Session */.N({
        host: (0,job_host/* jobHost */.yJ)(runner.env, cwd, installDir),
        onEvent: reporter.onEvent,
        log: runner.log,
        signal,
    });
    for (const secret of inputs.secrets)
        session.redactor.add(secret);
    const cache = toolkitCache((message) => reporter.warn(session.redactor.redact(message)));
    const step = { runner, inputs, session, reporter, cache, builds: [], records: [] };
    runner.setOutput('cache-hit', 'false');
    const ok = session.report(problems).ok && (await runCommands(step).catch((error) => reportThrown(error, step)));
    runner.setOutput('errors', String(reporter.count('error')));
    runner.setOutput('warnings', String(reporter.count('warning')));
    if (!ok && reporter.count('error') === 0) {
        runner.annotate('error', signal.aborted ? 'The step was cancelled.' : 'There are warnings, and "strict" is set.', {});
    }
    if (inputs.summary && !inputs.commands.has('setup'))
        await writeSummary(step);
    return ok;
}
function reportThrown(error, { session, reporter }) {
    const isExpected = error instanceof failure/* Failure */.HR || session.signal.aborted;
    if (!isExpected && error instanceof Error)
        session.host.debug(error.stack ?? error.message);
    const summary = isExpected ? 'The step cannot go on' : 'A fault in Packwright; debug logging shows where';
    reporter.diagnostic({ severity: 'error', summary, detail: session.redactor.redact((0,failure/* messageOf */.bD)(error)) });
    return false;
}
async function writeSummary({ runner, reporter, session, inputs, builds, records }) {
    const ofBuilds = new Set(builds.flatMap(({ failures }) => failures.map(({ diagnostic }) => diagnostic.location)));
    const diagnostics = reporter.diagnostics.filter(({ location }) => location === undefined || !ofBuilds.has(location));
    // A cancelled step has no time to spare.
    const ran = session.signal.aborted ? [] : builds.filter(({ steps }) => steps.length > 0);
    const tools = ran.length === 0 ? [] : await (await __webpack_require__.e(/* import() */ 3761).then(__webpack_require__.bind(__webpack_require__, 93761))).toolVersions(ran, session.host.env);
    // Once more, for a secret that became known after the text did.
    const facts = session.redactor.redactData({ builds, records, diagnostics, tools });
    await runner
        .appendSummary(summaryMarkdown({ ...facts, title: [...inputs.commands].join(', ') }))
        .catch((error) => {
        reporter.warn(`Cannot write the job summary: ${(0,failure/* messageOf */.bD)(error)}.`);
    });
}


/***/ }),

/***/ 89880:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Reporter)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _engine_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41466);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77052);




/** The runner drops any more than these of each severity. */
const MOST_ANNOTATIONS = 10;
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
const LOOKS_LIKE_COMMAND = /^[\s\u0085]*::|##\[/m;
/** Turns the engine's events into the step's log and annotations. */
class Reporter {
    #runner;
    #diagnostics = new Map();
    #pace = new _engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ProgressPace */ .hY();
    #groupsSteps = false;
    #isInGroup = false;
    constructor(runner) {
        this.#runner = runner;
    }
    /** Each once, although several commands may have come upon it. */
    get diagnostics() {
        return [...this.#diagnostics.values()];
    }
    count(severity) {
        return this.diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    }
    /** The text has been redacted, but is not trusted. */
    log(text) {
        if (!LOOKS_LIKE_COMMAND.test(text)) {
            this.#runner.write(text);
            return;
        }
        const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
        this.#runner.write(`::stop-commands::${token}\n${text}\n::${token}::`);
    }
    /** For trouble with the runner's services, which says nothing about the template and fails nothing. */
    warn(message) {
        this.#runner.annotate('warning', message, {});
    }
    diagnostic(diagnostic) {
        const identity = JSON.stringify(diagnostic);
        if (this.#diagnostics.has(identity))
            return;
        this.#diagnostics.set(identity, diagnostic);
        this.#endGroup();
        this.log(`${(0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDiagnostic */ .I)(diagnostic)}\n`);
        const { severity, summary, detail } = diagnostic;
        if (this.count(severity) <= MOST_ANNOTATIONS)
            this.#runner.annotate(severity, detail || summary, this.#placeOf(diagnostic));
    }
    onEvent = (event) => {
        switch (event.kind) {
            case 'secret':
                // The runner would mask each line by itself, down to a lone brace. The lines that matter come separately.
                if (!/[\r\n]/.test(event.value))
                    this.#runner.mask(event.value);
                break;
            case 'diagnostic':
                this.diagnostic(event.diagnostic);
                break;
            case 'debug':
                if (!/^0?$/.test(this.#runner.env.PACKER_LOG ?? ''))
                    this.log(event.text);
                else if (this.#runner.env.RUNNER_DEBUG === '1')
                    this.#runner.debug(event.text);
                break;
            case 'message':
                this.#say(event.speaker, event.text);
                break;
            case 'progress':
                this.#progress(event);
                break;
            case 'builds-planned':
                this.#groupsSteps = event.parallel === 1;
                break;
            case 'step-started':
                this.#endGroup();
                this.#isInGroup = this.#groupsSteps;
                if (this.#isInGroup)
                    this.#runner.startGroup(`${event.build}: ${event.title}`);
                break;
            case 'step-finished':
                this.#endGroup();
                break;
            case 'build-finished':
                this.log((0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeLine */ .RW)(event.result));
                for (const { diagnostic } of event.result.failures) {
                    this.diagnostic({ ...diagnostic, summary: `${event.result.fullName}: ${diagnostic.summary}` });
                }
                break;
            default:
        }
    };
    #say(speaker, text) {
        const name = (0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .speakerName */ .$P)(speaker);
        this.log(name === undefined ? text : `==> ${name}: ${text.split('\n').join(`\n==> ${name}: `)}`);
    }
    #progress(event) {
        if (this.#pace.isDue(event))
            this.#say(event.speaker, (0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeProgress */ .vk)(event));
    }
    #endGroup() {
        if (this.#isInGroup)
            this.#runner.endGroup();
        this.#isInGroup = false;
    }
    #placeOf({ summary, location }) {
        const file = location?.path === undefined ? undefined : (0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspacePath */ .X5)((0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspaceOf */ .B3)(this.#runner.env), location.path);
        if (location === undefined || file === undefined)
            return { title: summary };
        const { start, end } = location;
        // GitHub takes columns only within one line.
        const columns = start.line === end.line && { startColumn: start.column, endColumn: end.column };
        return { title: summary, file, startLine: start.line, endLine: end.line, ...columns };
    }
}


/***/ }),

/***/ 25337:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bs: () => (/* binding */ decodeRecords),
/* harmony export */   jc: () => (/* binding */ encodeRecords),
/* harmony export */   lt: () => (/* binding */ RECORD_FILE)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const RECORD_FILE = 'packwright.json';
const RECORD_VERSION = 1;
function encodeRecords(file) {
    return `${JSON.stringify({ version: RECORD_VERSION, ...file }, undefined, 2)}\n`;
}
/** Throws an error whose message is a lower-case phrase. */
function decodeRecords(text) {
    const data = JSON.parse(text);
    if (typeof data?.version === 'number' && data.version > RECORD_VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('a newer Packwright wrote it');
    const isRecord = (item) => typeof item?.name === 'string' && typeof item.builtAt === 'number' && Array.isArray(item.entries);
    if (data?.version !== RECORD_VERSION || !Array.isArray(data.builds) || !data.builds.every(isRecord)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it is not a record of builds');
    }
    return data;
}


/***/ }),

/***/ 41270:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ manifestText),
/* harmony export */   IN: () => (/* binding */ existingEntries),
/* harmony export */   Up: () => (/* binding */ redactedRecord),
/* harmony export */   i5: () => (/* binding */ publishRecords),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55146);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(397);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






/** An output may not be large: all those of a job share one megabyte. */
const LONGEST_OUTPUT = 100_000;
/** The entries of the file that the `manifest` input names. Throws if that is some other file, which must not be lost. */
async function existingEntries({ inputs, session }) {
    try {
        return (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .MK)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(session.host, inputs.manifest))).builds.map((entry) => ({
            ...entry,
        }));
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`"${inputs.manifest}" cannot be replaced by this run's manifest: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}. Set the "manifest" input to another path.`);
    }
}
/** Not yet redacted. `own` are the entries that the template's post-processor wrote in this run, with its `custom_data`. */
async function recordOf({ fullName, position, endedAt }, { name, builderType, artifacts }, run, { session }) {
    const final = artifacts.at(-1);
    const common = { name: fullName, position, builtAt: endedAt, skipped: false };
    if (final === undefined)
        return { ...common, entries: [] };
    const { id, files, regions, tags, digest } = final;
    const isOfThisBuild = (entry) => entry.name === name && entry.builder_type === builderType;
    // Builds can share a source, and so a name: each entry is claimed once.
    const claimed = run.own.findLastIndex((entry) => isOfThisBuild(entry) && entry.artifact_id === id);
    const build = { name, builderType, runUuid: run.uuid };
    const entries = claimed === -1
        ? [await (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestEntry */ .m6)(final, { host: session.host, build, time: new Date(endedAt) })]
        : run.own.splice(claimed, 1);
    const artifact = { id, builder: builderType, files, regions, tags, digest };
    return { ...common, artifact, entries, ...(run.templateWroteFile && { templateWroteFile: true }) };
}
/** `history` goes first, and stands for the records' entries that it has already. */
function manifestText(records, history = []) {
    const isNew = ({ name, packer_run_uuid }) => !history.some((earlier) => earlier.name === name && earlier.packer_run_uuid === packer_run_uuid);
    const builds = [...history, ...records.flatMap(({ entries }) => entries).filter(isNew)];
    const newest = records
        .filter(({ entries }) => entries.length > 0)
        .toSorted((a, b) => a.builtAt - b.builtAt)
        .at(-1);
    return (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeManifest */ .Gb)({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}
function redactedRecord({ artifact, entries, ...rest }, redactor) {
    const withSafeKeys = entries.map(({ custom_data: data, ...entry }) => ({
        ...entry,
        custom_data: data && Object.fromEntries(Object.entries(data).map(([key, value]) => [redactor.redact(key), value])),
    }));
    return { ...rest, ...redactor.redactData({ artifact, entries: withSafeKeys }) };
}
/** Sets the outputs that describe images. `onDisk` is the manifest to write, or undefined if the template has. */
async function publishRecords(records, onDisk, step) {
    const { runner, inputs, session, reporter } = step;
    const byName = (pick) => JSON.stringify(Object.fromEntries(records.map((record) => [record.name, pick(record)])));
    const text = manifestText(records);
    const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(session.host, inputs.manifest);
    step.records = records;
    runner.setOutput('artifact-id', records.findLast(({ artifact }) => artifact)?.artifact?.id ?? '');
    runner.setOutput('artifacts', byName(({ artifact }) => artifact));
    runner.setOutput('fingerprint', byName(({ fingerprint }) => fingerprint));
    runner.setOutput('skipped', JSON.stringify(records.flatMap(({ name, skipped }) => (skipped ? [name] : []))));
    runner.setOutput('manifest', text.length > LONGEST_OUTPUT ? '' : text);
    if (text.length > LONGEST_OUTPUT) {
        const detail = 'The manifest is over 100 kB, so the "manifest" output is empty. Read the file at "manifest-path".';
        reporter.diagnostic({ severity: 'notice', summary: 'Manifest too large for an output', detail });
    }
    if (records.length === 0)
        return;
    if (onDisk !== undefined) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__.writeFileAtomically)(file, onDisk);
    }
    runner.setOutput('manifest-path', file);
}


/***/ }),

/***/ 2914:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ MANIFEST_PREFIX),
/* harmony export */   Kj: () => (/* binding */ uploadAttachments),
/* harmony export */   xg: () => (/* binding */ uploadManifest),
/* harmony export */   y5: () => (/* binding */ attachmentsName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77052);
/* harmony import */ var _build_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25337);
/* harmony import */ var _run_manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41270);







const MANIFEST_PREFIX = 'packwright-manifest-';
async function uploadManifest(records, step) {
    const { inputs, runner, session } = step;
    const { only, except, variables } = inputs.request;
    const open = variables?.filter((source) => source.kind === 'file' || !source.sensitive);
    const identity = JSON.stringify([
        runner.env.GITHUB_JOB,
        runner.env.GITHUB_ACTION,
        runner.env.RUNNER_OS,
        runner.env.RUNNER_ARCH,
        node_path__WEBPACK_IMPORTED_MODULE_2___default().relative((0,_job_host_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceOf */ .B3)(runner.env), session.host.cwd),
        Object.entries(runner.env)
            .filter(([name]) => name.startsWith('PKR_VAR_'))
            .sort(),
        inputs.templates,
        only,
        except,
        open,
    ]);
    const origin = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(session.redactor.redact(identity)).digest('hex').slice(0, 8);
    const name = inputs.artifactName ?? `${MANIFEST_PREFIX}${slug(records.map((record) => record.name).join('-'))}-${origin}`;
    await upload(name, step, async (folder) => {
        const attempt = Number(runner.env.GITHUB_RUN_ATTEMPT ?? 1);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, 'manifest.json'), (0,_run_manifest_js__WEBPACK_IMPORTED_MODULE_6__/* .manifestText */ .$2)(records));
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _build_record_js__WEBPACK_IMPORTED_MODULE_5__/* .RECORD_FILE */ .lt), (0,_build_record_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeRecords */ .jc)({ builds: records, origin, attempt }));
    });
}
/** Such as the screen of a virtual machine that never answered. */
async function uploadAttachments({ fullName, attachments }, step) {
    if (attachments.length === 0)
        return;
    await upload(attachmentsName(fullName), step, async (folder) => {
        for (const attachment of attachments)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(attachment.path, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, slug(node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(attachment.path))));
    });
}
function attachmentsName(build) {
    return `packwright-failure-${slug(build)}`;
}
function slug(text) {
    return text.replace(/[^\w.-]+/g, '-').slice(0, 80);
}
/** A service that is absent or failing is a warning. A name that is taken gets a random ending. */
async function upload(name, step, fill) {
    const { runner, reporter, inputs, session } = step;
    if (!runner.env.ACTIONS_RUNTIME_TOKEN || !runner.env.ACTIONS_RESULTS_URL) {
        reporter.warn(`This runner has no artifact service, so "${name}" is not uploaded.`);
        return;
    }
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(session.host.tempDir, 'packwright-upload-'));
    try {
        await fill(folder);
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(7458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
        const files = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder)).map((file) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, file));
        const send = (as) => client.uploadArtifact(as, files, folder, { retentionDays: inputs.retentionDays });
        await send(name).catch((error) => {
            if (!/\b409\b|already exists/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)))
                throw error;
            const other = `${name}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
            reporter.log(`This run already has an artifact called "${name}", so this one is "${other}".`);
            return send(other);
        });
    }
    catch (error) {
        reporter.warn(`Cannot upload the artifact "${name}": ${session.redactor.redact((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error))}`);
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 75242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation),
/* harmony export */   h: () => (/* binding */ toolkitRunner)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




function toolkitRunner() {
    // Clean-up must go on when nobody reads the log any more.
    process.stdout.on('error', () => undefined);
    return {
        env: { ...process.env },
        log: process.stdout,
        write: (text) => void process.stdout.write(text + (node_os__WEBPACK_IMPORTED_MODULE_1___default().EOL)),
        debug: _actions_core__WEBPACK_IMPORTED_MODULE_2__.debug,
        annotate: (severity, message, place) => _actions_core__WEBPACK_IMPORTED_MODULE_2__[severity](message, place),
        mask: _actions_core__WEBPACK_IMPORTED_MODULE_2__.setSecret,
        startGroup: _actions_core__WEBPACK_IMPORTED_MODULE_2__.startGroup,
        endGroup: _actions_core__WEBPACK_IMPORTED_MODULE_2__.endGroup,
        setOutput: _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput,
        saveState: _actions_core__WEBPACK_IMPORTED_MODULE_2__.saveState,
        addPath: _actions_core__WEBPACK_IMPORTED_MODULE_2__.addPath,
        async appendSummary(markdown) {
            const file = process.env.GITHUB_STEP_SUMMARY;
            if (!file)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('this runner has no job summaries');
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().appendFile(file, markdown).catch((error) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error))));
        },
    };
}
/** Aborts at the runner's first signal. Later ones change nothing: clean-up goes on until the runner kills us. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM']) {
        process.on(name, () => controller.abort(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The step was cancelled.')));
    }
    return controller.signal;
}


/***/ }),

/***/ 55146:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gb: () => (/* binding */ encodeManifest),
/* harmony export */   MK: () => (/* binding */ decodeManifest),
/* harmony export */   m6: () => (/* binding */ manifestEntry)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






async function manifestEntry(artifact, { host, build, time, stripPath = false, customData = new Map() }) {
    const files = await Promise.all(artifact.files.map(async (file) => ({
        name: stripPath ? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) : file,
        size: (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => undefined))?.size ?? 0,
    })));
    const custom = [...customData].sort(([a], [b]) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .compareStrings */ .Kt)(a, b));
    return {
        name: build.name,
        builder_type: build.builderType,
        ...(time && { build_time: Math.floor(time.getTime() / 1000) }),
        files: files.length > 0 ? files : null,
        artifact_id: artifact.id,
        packer_run_uuid: build.runUuid,
        custom_data: custom.length > 0 ? Object.fromEntries(custom) : null,
    };
}
/** Laid out and escaped as Packer writes it, with no last line end. */
function encodeManifest({ builds, last_run_uuid }) {
    return JSON.stringify({ builds, last_run_uuid }, undefined, 2).replace(/[<>&\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** An empty file is an empty manifest. Anything else that is no manifest is a `Failure` with a lower-case reason. */
function decodeManifest(bytes) {
    const { text, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not UTF-8 or UTF-16 text');
    const data = text.trim() === '' ? {} : parseJson(text);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a JSON object');
    const { builds = null, last_run_uuid = null, ...others } = data;
    const [stranger] = Object.keys(others);
    if (stranger !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it has the key "${stranger}", which a manifest does not have`);
    if (builds !== null && !Array.isArray(builds))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('its "builds" is not a list');
    return { builds: builds ?? [], last_run_uuid: typeof last_run_uuid === 'string' ? last_run_uuid : '' };
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it is not valid JSON (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})`, { cause: error });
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


/***/ }),

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91479);




const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/** The one way in for text that we parse. CRLF becomes LF, so a heredoc means the same wherever it was saved. */
function decodeSource(bytes, origin, diagnostics) {
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 19386:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ spanning),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   sC: () => (/* binding */ SourceFile)
/* harmony export */ });
/** Text that we parse: a file, or a value from a flag, the environment or an input. */
class SourceFile {
    /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
    name;
    text;
    /** Absolute; absent when the text is no file. */
    path;
    #lineStarts;
    constructor(name, text, path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }
    range(start = 0, end = this.text.length) {
        return { file: this, start, end };
    }
    position(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The text of a one-based line, without its line end. */
    line(line) {
        const starts = this.#starts();
        return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
    }
    #starts() {
        if (this.#lineStarts === undefined) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}
function spanning(first, last) {
    return { file: first.file, start: first.start, end: last.end };
}
function textOf(range) {
    return range.file.text.slice(range.start, range.end);
}
/** `FILE line N`, for messages that point at a second place. */
function describePlace({ file, start }) {
    return `${file.name} line ${file.position(start).line}`;
}


/***/ }),

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all that we parse. */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/** A carriage return alone ends a line only in text that has no other line end. There, one comment would hide all. */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}


/***/ }),

/***/ 96635:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ unifiedDiff),
/* harmony export */   z: () => (/* binding */ misformattedStretches)
/* harmony export */ });
const CONTEXT_LINES = 3;
/** Formatting only changes spaces within lines, so line N of the result always answers to line N of the original. */
function misformattedStretches({ original, formatted }) {
    const before = linesOf(original);
    const after = linesOf(formatted);
    const stretches = [];
    for (let index = 0; index < Math.max(before.length, after.length); index++) {
        if (before[index] === after[index])
            continue;
        const corrected = (after[index] ?? '').replace(/\r?\n$/, '');
        const last = stretches.at(-1);
        if (last?.lastLine === index) {
            last.lastLine++;
            last.corrected.push(corrected);
        }
        else {
            stretches.push({ firstLine: index + 1, lastLine: index + 1, corrected: [corrected] });
        }
    }
    return stretches;
}
/** As `diff -u` writes it. */
async function unifiedDiff({ name, original, formatted }) {
    const { structuredPatch } = await __webpack_require__.e(/* import() */ 4023).then(__webpack_require__.bind(__webpack_require__, 44023));
    const { hunks } = structuredPatch('', '', original, formatted, '', '', { context: CONTEXT_LINES });
    const span = (start, count) => (count === 1 ? `${start}` : `${start},${count}`);
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
        ...lines,
    ]);
    return [`--- old/${name}`, `+++ new/${name}`, ...body, ''].join('\n');
}
function linesOf(text) {
    return text.split(/(?<=\n)/);
}


/***/ }),

/***/ 23755:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ku: () => (/* binding */ FORMATTABLE),
/* harmony export */   qB: () => (/* binding */ formatPaths),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12115);
/* harmony import */ var _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14584);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);








const FORMATTABLE = /\.(?:pkr|pkrvars)\.hcl$/;
const HIDDEN_OR_BACKUP = /^\.|~$|^#.*#$/;
/** Formats files, and the templates and var-files in folders, without writing anything. One that fails is left out. */
function* formatPaths(request, host, diagnostics) {
    for (const name of request.paths) {
        const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, name);
        let bytes;
        try {
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isDirectory()) {
                yield* formatPaths({ ...request, paths: entriesOf(name, file, request.recursive ?? false) }, host, diagnostics);
                continue;
            }
            bytes = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSourceBytes */ .ht)(file);
        }
        catch (error) {
            diagnostics.error('Cannot read file', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
            continue;
        }
        if (!FORMATTABLE.test(name)) {
            diagnostics.error('Not an HCL file', `"${name}" must end in .pkr.hcl or .pkrvars.hcl to be formatted.`, undefined);
            continue;
        }
        const result = formatBytes(bytes, { name, path: file }, diagnostics);
        if (result !== undefined)
            yield result;
    }
}
/** Undefined when the text does not parse. */
function formatBytes(bytes, origin, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const source = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(bytes, origin, diagnostics);
    if (source !== undefined)
        (0,_hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseNative */ .RF)(source, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const { text, encoding } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes);
    const hasLoneReturns = text.includes('\r') && !text.includes('\n');
    const formatted = hasLoneReturns ? (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)((0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineFeeds */ .gX)(text)).replaceAll('\n', '\r') : (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)(text);
    return { ...origin, original: text, formatted, bytes: (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeText */ .wx)(formatted, encoding) };
}
/** Links to folders are not followed, so a loop of them cannot trap us. */
function entriesOf(name, folder, recursive) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !HIDDEN_OR_BACKUP.test(entry.name))
        .filter((entry) => (entry.isDirectory() ? recursive : FORMATTABLE.test(entry.name)))
        .map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(name, entry.name))
        .sort();
}


/***/ }),

/***/ 6698:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ outlineTemplate),
/* harmony export */   w: () => (/* binding */ installPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42260);
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56784);
/* harmony import */ var _session_ui_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91993);





/** Undefined if the template does not parse. */
async function outlineTemplate(request, session, diagnostics) {
    const parsed = await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTemplate */ .P)(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    const plugins = parsed.requiredPlugins.filter((requirement) => !(0,_component_resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .isServedByBuiltIns */ .x6)(requirement, request));
    return { plugins, sensitiveNames: parsed.sensitiveNames };
}
/** Installs side by side. One that fails does not stop the others. */
async function installPlugins(wanted, options, session) {
    const { installPlugin } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(663), __webpack_require__.e(9912), __webpack_require__.e(4495)]).then(__webpack_require__.bind(__webpack_require__, 94495));
    const { host, signal } = session;
    const githubToken = host.env.PACKER_GITHUB_API_TOKEN || options.githubToken;
    const ui = new _session_ui_js__WEBPACK_IMPORTED_MODULE_3__/* .SessionUi */ .N(session);
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r();
    const distinct = new Map(wanted.map((plugin) => [`${plugin.source} ${plugin.version}`, plugin]));
    const outcomes = await Promise.all(Array.from(distinct.values(), async ({ source, version, range }) => {
        try {
            const plugin = await installPlugin({ ...options, source, version }, { host, signal, ui, githubToken });
            if (plugin.isNew)
                ui.say(`Installed plugin ${source} v${plugin.version} in "${plugin.path}"`);
            return [plugin];
        }
        catch (error) {
            diagnostics.error(`Cannot install ${source}`, (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), range);
            return [];
        }
    }));
    return { ...session.report(diagnostics), plugins: outcomes.flat() };
}


/***/ }),

/***/ 99016:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ inspectionText),
/* harmony export */   l: () => (/* binding */ variablesText)
/* harmony export */ });
/* harmony import */ var _hcl_values_go_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81887);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** In Packer's layout, which scripts pick apart. */
function inspectionText(inspection) {
    if (inspection.format === 'legacy')
        return legacyText(inspection);
    return [
        'Packer Inspect: HCL2 mode',
        '',
        variablesText(inspection),
        '> builds:',
        ...inspection.groups.map(groupText),
        '',
    ].join('\n');
}
function variablesText({ format, variables, locals }) {
    if (format === 'legacy')
        return byName(variables)
            .map(({ name, display }) => `${name}: ${display}\n`)
            .join('');
    const listing = (root, values) => byName(values)
        .map(({ name, display }) => `${root}.${name}: ${(0,_hcl_values_go_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(display)}\n`)
        .join('');
    return `> input-variables:\n\n${listing('var', variables)}\n> local-variables:\n\n${listing('local', locals)}`;
}
function byName(items) {
    return items.toSorted((a, b) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .compareStrings */ .Kt)(a.name, b.name));
}
function orNone(lines, none) {
    return lines.length > 0 ? lines : [none];
}
function groupText({ name, description, builds, provisioners, postProcessors }, index) {
    const stepName = ({ type, name: own }) => (own === undefined ? type : `${type}.${own}`);
    const sources = builds.map((build) => `\n      ${build.name.slice(name === undefined ? 0 : name.length + 1)}`);
    const chains = postProcessors.map((chain, position) => [`\n      ${position}:`, ...chain.map((step) => `        ${stepName(step)}`)].join('\n'));
    return [
        `\n  > ${name ?? `<unnamed build ${index}>`}:`,
        ...(description ? [`\n  > Description: ${description}`] : []),
        '\n    sources:',
        ...orNone(sources, '\n      <no source>'),
        '\n    provisioners:\n',
        ...orNone(provisioners.map((step) => `      ${stepName(step)}`), '      <no provisioner>'),
        '\n    post-processors:',
        ...orNone(chains, '\n      <no post-processor>'),
    ].join('\n');
}
function legacyText({ description, variables, groups }) {
    const section = (title, lines) => `${title}:\n\n${lines.map((line) => `  ${line}\n`).join('')}`;
    const widest = (items) => items.reduce((width, { name }) => Math.max(width, name.length), 0);
    const required = byName(variables).filter((variable) => variable.required);
    const optional = byName(variables).filter((variable) => !variable.required);
    const builds = byName(groups.flatMap((group) => group.builds.map(({ nameAsWritten: name, type }) => ({ name, type }))));
    const builders = builds.map(({ name, type }) => name.padEnd(widest(builds)) + (name === type ? '' : ` (${type})`));
    const provisioners = groups.flatMap((group) => group.provisioners.map(({ type }) => type));
    const defaults = optional.map((variable) => `${variable.name.padEnd(widest(variables))} = ${variable.default}`);
    const sections = [
        ...(description ? [`Description:\n\n${description}\n`] : []),
        ...(required.length > 0
            ? [
                section('Required variables', required.map(({ name }) => name)),
            ]
            : []),
        variables.length === 0
            ? section('Variables', ['<No variables>'])
            : section('Optional variables and their defaults', defaults),
        section('Builders', orNone(builders, '<No builders>')),
        section('Provisioners', orNone(provisioners, '<No provisioners>')),
    ];
    return `Packer Inspect: JSON mode\n${sections.join('\n')}`;
}


/***/ }),

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);

async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .w)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const info = workspace.buildInfo(build);
    const source = await workspace.configure('builder', build.builder, {
        build: info,
        values: { known: false, names: [] },
        diagnostics,
    });
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let input = { builderId: builder?.yields, madeBy: build.builder.type };
        for (const use of chain) {
            const { configured } = await workspace.configure('post-processor', use, request);
            if (configured !== undefined)
                checkInput(configured, use, { ...input, otherChains }, diagnostics);
            input = { builderId: configured?.yields(input.builderId), madeBy: use.type };
        }
    }
    const isBuiltIn = source.component?.reference !== undefined;
    return builder && { build, info, builder, builderSettings: source.settings, isBuiltIn };
}
function typeOf(use) {
    return use.type;
}
function checkInput(postProcessor, use, { builderId, ...rest }, diagnostics) {
    const refusal = builderId === undefined ? undefined : postProcessor.refusal({ builderId, ...rest });
    if (refusal !== undefined)
        diagnostics.error(`"${use.type}" cannot take this artifact`, refusal, use.range);
}


/***/ }),

/***/ 56082:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52869);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42260);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59121);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6493);




/** Checks a template as far as it can be checked without building. */
async function validate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .Diagnostics */ .r();
    if (request.syntaxOnly) {
        await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadTemplate */ .P)(request, { host: session.host, diagnostics, secrets: session.redactor });
        return { ...session.report(diagnostics, request), builds: [], variables: [] };
    }
    const found = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate({
            readDatasources: request.evaluateDatasources ?? false,
            askSecretStores: !request.withoutSecrets,
            mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
        }, diagnostics);
        const { selected } = await (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .plan */ .e)(template, request, workspace, diagnostics);
        return {
            builds: selected.map(({ fullName }) => session.redactor.redact(fullName)),
            variables: template.variables.map(({ name }) => name),
        };
    });
    return { ...session.report(diagnostics, request), builds: [], variables: [], ...found };
}


/***/ }),

/***/ 41466:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ speakerName),
/* harmony export */   QF: () => (/* binding */ elapsedText),
/* harmony export */   RW: () => (/* binding */ outcomeLine),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   hY: () => (/* binding */ ProgressPace),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
// What both fronts say alike. Scripts search logs for some of these lines, so those keep Packer's form.
function speakerName({ build, postProcessor }) {
    return postProcessor === undefined ? build : `${build ?? ''} (${postProcessor})`;
}
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
/** The two largest units, in words. */
function elapsedText(milliseconds) {
    const units = Object.entries({ hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 });
    const amounts = units.map(([unit, size], index) => [unit, Math.floor((milliseconds % (units[index - 1]?.[1] ?? Infinity)) / size)]);
    const shown = amounts.filter(([, amount]) => amount > 0).slice(0, 2);
    return shown.map(([unit, amount]) => counted(amount, unit)).join(' ') || counted(0, 'millisecond');
}
function sizeText(bytes) {
    const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
    return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'.charAt(power - 1)}iB`;
}
function describeProgress({ label, doneBytes, totalBytes }) {
    const whole = totalBytes ? ` of ${sizeText(totalBytes)} (${Math.floor((100 * doneBytes) / totalBytes)}%)` : '';
    return `${label}: ${sizeText(doneBytes)}${whole}`;
}
const PROGRESS_LINE_MILLISECONDS = 10_000;
/** For a log, where a line cannot be written over: one now and then, and none for work that is soon done. */
class ProgressPace {
    #lastShown = new Map();
    isDue({ speaker, label, finished }) {
        const key = `${speakerName(speaker) ?? ''} ${label}`;
        const since = this.#lastShown.get(key) ?? Date.now();
        const isDue = !finished && Date.now() - since >= PROGRESS_LINE_MILLISECONDS;
        if (finished)
            this.#lastShown.delete(key);
        else
            this.#lastShown.set(key, isDue ? Date.now() : since);
        return isDue;
    }
}
function failureText({ failures }) {
    return failures.map(({ diagnostic }) => diagnostic.detail).join('\n');
}
function outcomeLine(result) {
    const { fullName, status, startedAt, endedAt } = result;
    const elapsed = elapsedText(endedAt - startedAt);
    if (status === 'failed')
        return `Build '${fullName}' errored after ${elapsed}: ${failureText(result)}`;
    return `Build '${fullName}' ${status === 'succeeded' ? 'finished' : `was ${status}`} after ${elapsed}.`;
}


/***/ }),

/***/ 12115:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ formatHcl)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts
var lexer = __webpack_require__(80401);
// EXTERNAL MODULE: ./src/hcl/values/graphemes.ts
var graphemes = __webpack_require__(13164);
;// CONCATENATED MODULE: ./src/hcl/format/indentation.ts
const SPACES_PER_LEVEL = 2;
function isOpener(kind) {
    return kind === '{' || kind === '[' || kind === '(' || kind === '${' || kind === '%{';
}
function isCloser(kind) {
    return kind === '}' || kind === ']' || kind === ')' || kind === 'sequence-end';
}
/** Brackets opened, less brackets closed. */
function bracketBalance(tokens, start, end = tokens.length) {
    let balance = 0;
    for (let index = start; index < end; index++) {
        const kind = tokens[index]?.kind ?? 'end';
        balance += Number(isOpener(kind)) - Number(isCloser(kind));
    }
    return balance;
}
/** A line that leaves brackets open adds one level, however many they are, and that level lasts until all are closed. */
class Indentation {
    #openBrackets = 0;
    /** For each level, how many brackets were open before the line that began it. */
    #levels = [];
    /** The spaces before the next line. Brackets after the start of a heredoc do not count. */
    next(tokens) {
        const heredoc = tokens.findIndex(({ kind }) => kind === 'open-heredoc');
        const before = this.#openBrackets;
        this.#openBrackets = Math.max(0, before + bracketBalance(tokens, 0, heredoc === -1 ? tokens.length : heredoc));
        while ((this.#levels.at(-1) ?? -1) >= this.#openBrackets)
            this.#levels.pop();
        const spaces = this.#levels.length * SPACES_PER_LEVEL;
        if (this.#openBrackets > before)
            this.#levels.push(before);
        return spaces;
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/spacing.ts

const NO_SPACE_BEFORE = new Set(['.', ',', '...', 'text', 'close-quote', 'close-heredoc']);
const NO_SPACE_AFTER = new Set(['.', '!', 'text', 'open-quote', 'open-heredoc']);
/** After these, a minus is written as a sign. Packer leaves out `=>`, `${` and keywords, and so must we. */
// prettier-ignore
const BEFORE_A_SIGN = new Set([
    '(', '[', '{', ',', '=', ':', '?', '!',
    '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);
/** The text of tokens on one line, with one space or none between each two. */
function spaced(source, tokens) {
    let text = '';
    let earlier;
    let left;
    for (const token of tokens) {
        if (left !== undefined && takesSpace(source, earlier, left, token.kind))
            text += ' ';
        text += source.slice(token.start, token.end);
        earlier = left?.kind;
        left = token;
    }
    return text;
}
function takesSpace(source, earlier, left, right) {
    if (NO_SPACE_AFTER.has(left.kind) || NO_SPACE_BEFORE.has(right))
        return false;
    switch (left.kind) {
        case ',':
            return true;
        case '-':
            return earlier !== undefined && !BEFORE_A_SIGN.has(earlier);
        case '{':
            return right !== '}';
        case '::':
            return right !== 'name';
        case 'name':
            if (right === '(' || right === '::')
                return false;
            // The `in` of `for x in [1]` is not being indexed.
            if (earlier === 'name' && source.slice(left.start, left.end) === 'in')
                return true;
            break;
        default:
    }
    return takesSpaceAroundBrackets(left.kind, right);
}
/** Braces have spaces inside them, as in `{ a = 1 }` and `"${ { a = 1 } }"`; other brackets have none. */
function takesSpaceAroundBrackets(left, right) {
    switch (right) {
        case '}':
            return true;
        case '{':
            return left !== '(' && left !== '[';
        case '[':
            return left !== 'name' && left !== 'number' && !isOpener(left) && !isCloser(left);
        case 'sequence-end':
            return left === '}';
        case '${':
        case '%{':
            return false;
        default:
            return !isOpener(left) && !isCloser(right);
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/lines.ts




const ONE_COLUMN_EACH = /^[\t\n -~]*$/;
/** Tokens that stay together, with the spaces between them settled. */
class Cell {
    text;
    #source;
    #tokens;
    constructor(source, tokens) {
        this.text = spaced(source, tokens);
        this.#source = source;
        this.#tokens = tokens;
    }
    /** In characters as a reader counts them, token by token. */
    get width() {
        if (ONE_COLUMN_EACH.test(this.text))
            return this.text.length;
        return this.#tokens.reduce((width, { start, end }) => width - (end - start) + (0,graphemes/* graphemeCount */.B)(this.#source.slice(start, end)), this.text.length);
    }
}
/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
class Line {
    /** Spaces before a cell, beyond the one that it always has. */
    padding = { assignment: 0, comment: 0 };
    #indent;
    #head;
    #assignment;
    #comment;
    #end;
    /** `tokens` come without the line end, which is `end`. */
    constructor(source, tokens, end, indentation) {
        const comment = trailingComment(tokens, end);
        const code = comment ? tokens.slice(0, -1) : tokens;
        const equals = assignmentStart(code);
        const head = equals === undefined ? code : code.slice(0, equals);
        this.#indent = tokens.length === 0 ? 0 : indentation.next(head);
        this.#head = new Cell(source, head);
        this.#assignment = equals === undefined ? undefined : new Cell(source, code.slice(equals));
        this.#comment = comment && source.slice(comment.start, comment.end);
        this.#end = end;
    }
    has(cell) {
        return (cell === 'assignment' ? this.#assignment : this.#comment) !== undefined;
    }
    /** The width of all that comes before a cell. */
    columnOf(cell) {
        const head = this.#indent + this.#head.width;
        if (cell === 'assignment' || this.#assignment === undefined)
            return head;
        return head + this.padding.assignment + 1 + this.#assignment.width;
    }
    toString() {
        let text = ' '.repeat(this.#indent) + this.#head.text;
        if (this.#assignment !== undefined)
            text += ' '.repeat(this.padding.assignment + 1) + this.#assignment.text;
        if (this.#comment !== undefined)
            text += ' '.repeat(this.padding.comment + 1) + this.#comment;
        return text + this.#end;
    }
}
/** The lines of a text, indented and spaced but not yet aligned with each other. */
function layOutLines(source) {
    const lines = [];
    const indentation = new Indentation();
    let tokens = [];
    let previousEnd = 0;
    for (const token of (0,lexer/* tokenize */.q)(source, 'code')) {
        if (token.kind === 'newline' || token.kind === 'end') {
            // Packer keeps blanks at the very end of a file, each as a space.
            const end = token.kind === 'end' ? ' '.repeat(token.start - previousEnd) : source.slice(token.start, token.end);
            lines.push(new Line(source, tokens, end, indentation));
            tokens = [];
        }
        else {
            tokens.push(token);
        }
        previousEnd = token.end;
    }
    return lines;
}
function trailingComment(tokens, lineEnd) {
    const last = tokens.length > 1 ? tokens.at(-1) : undefined;
    const endsFile = !lineEnd.endsWith('\n');
    return last?.kind === 'line-comment' || (last?.kind === 'inline-comment' && endsFile) ? last : undefined;
}
/** Only the first `=` of a line is aligned, and only if as many brackets close after it as open. */
function assignmentStart(tokens) {
    const index = tokens.findIndex(({ kind }, position) => kind === '=' && position > 0);
    return index !== -1 && bracketBalance(tokens, index) === 0 ? index : undefined;
}

;// CONCATENATED MODULE: ./src/hcl/format/format.ts


/** One very long line among many short ones that align with it could otherwise ask for gigabytes of spaces. */
const MAX_PADDING = 2 ** 26;
/**
 * The text as `packer fmt` writes it. Only spaces and tabs between tokens change, so every line keeps its number and
 * its line end. The text is expected to parse.
 */
function formatHcl(text) {
    const lines = layOutLines(text);
    // Comments come second, as they follow the values that the first pass moves.
    const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
    if (padding > MAX_PADDING) {
        throw new failure/* Failure */.HR(`Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`);
    }
    return lines.map((line) => line.toString()).join('');
}
/** Starts a cell in the same column on consecutive lines that have it. Returns the number of spaces added. */
function alignRuns(lines, cell) {
    let added = 0;
    for (const run of runsWith(lines, cell)) {
        const columns = run.map((line) => line.columnOf(cell));
        const rightmost = columns.reduce((a, b) => Math.max(a, b));
        for (const [index, line] of run.entries()) {
            line.padding[cell] = rightmost - (columns[index] ?? 0);
            added += line.padding[cell];
        }
    }
    return added;
}
function* runsWith(lines, cell) {
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.has(cell))
            end++;
        if (end - start > 1)
            yield lines.slice(start, end);
    }
}


/***/ }),

/***/ 13164:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ graphemeCount),
/* harmony export */   w: () => (/* binding */ graphemesOf)
/* harmony export */ });
const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/** Segmenting takes quadratic time on Node 20, so long text is cut where no cluster can go on. */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
let segmenter;
/** What a reader takes for single characters. */
function graphemesOf(text) {
    if (SIMPLE.test(text))
        return text.split('');
    const cutter = (segmenter ??= new Intl.Segmenter());
    return text
        .split(SAFE_CUT)
        .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}
function graphemeCount(text) {
    return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
}


/***/ }),

/***/ 397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
}


/***/ }),

/***/ 12061:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ })

};
;