"use strict";
exports.id = 5534;
exports.ids = [5534];
exports.modules = {

/***/ 34336:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ec2In: () => (/* binding */ ec2In),
/* harmony export */   filtersOf: () => (/* binding */ filtersOf)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35193);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78557);


// Naming what is used lets the bundler drop the rest of the service.
const COMMANDS = {
    AuthorizeSecurityGroupIngress: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .AuthorizeSecurityGroupIngressCommand */ .N8i,
    CopyImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CopyImageCommand */ .SDF,
    CreateImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateImageCommand */ .T6T,
    CreateKeyPair: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateKeyPairCommand */ .XdA,
    CreateSecurityGroup: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateSecurityGroupCommand */ .x3C,
    CreateTags: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .CreateTagsCommand */ .RmG,
    DeleteKeyPair: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteKeyPairCommand */ .EWB,
    DeleteSecurityGroup: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteSecurityGroupCommand */ .yEh,
    DeleteSnapshot: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteSnapshotCommand */ .tZN,
    DeleteVolume: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeleteVolumeCommand */ .Pbn,
    DeregisterImage: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DeregisterImageCommand */ .x2c,
    DescribeImages: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeImagesCommand */ .ji5,
    DescribeInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeInstancesCommand */ .bNs,
    DescribeInstanceTypeOfferings: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeInstanceTypeOfferingsCommand */ .DyC,
    DescribeKeyPairs: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeKeyPairsCommand */ .DRu,
    DescribeRegions: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeRegionsCommand */ .cAn,
    DescribeSecurityGroups: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSecurityGroupsCommand */ .jsQ,
    DescribeSnapshots: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSnapshotsCommand */ .MmI,
    DescribeSubnets: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeSubnetsCommand */ .jSW,
    DescribeVolumes: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeVolumesCommand */ .U$W,
    DescribeVpcs: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .DescribeVpcsCommand */ .Dti,
    EnableImageDeprecation: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EnableImageDeprecationCommand */ .cJk,
    EnableImageDeregistrationProtection: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EnableImageDeregistrationProtectionCommand */ .BxO,
    ModifyImageAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifyImageAttributeCommand */ .FE3,
    ModifyInstanceAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifyInstanceAttributeCommand */ .ho4,
    ModifySnapshotAttribute: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .ModifySnapshotAttributeCommand */ .KD0,
    RunInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .RunInstancesCommand */ .zq7,
    StopInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .StopInstancesCommand */ .esG,
    TerminateInstances: _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .TerminateInstancesCommand */ .NaF,
};
function ec2In(account, region = account.region) {
    const client = new _aws_sdk_client_ec2__WEBPACK_IMPORTED_MODULE_1__/* .EC2Client */ .gu5(account.clientConfig('EC2', region));
    return new _service_js__WEBPACK_IMPORTED_MODULE_0__/* .Service */ .kl(client, COMMANDS, account.signal, (message) => account.explain(message));
}
function filtersOf(filters) {
    return [...filters].flatMap(([Name, value]) => (value === undefined ? [] : [{ Name, Values: [value] }]));
}


/***/ }),

/***/ 70565:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R2: () => (/* binding */ USUAL_PACE),
/* harmony export */   fm: () => (/* binding */ waitFor),
/* harmony export */   x3: () => (/* binding */ paceOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12061);



const USUAL_PACE = { delayMilliseconds: undefined, limitMilliseconds: 3 * 3_600_000 };
/** What one attempt stands for in AWS's own waiters. */
const ATTEMPT_SECONDS = 15;
function paceOf({ aws_polling }, env) {
    const seconds = aws_polling?.delay_seconds || Number(env.AWS_POLL_DELAY_SECONDS) || undefined;
    const attempts = aws_polling?.max_attempts || Number(env.AWS_MAX_ATTEMPTS);
    const limit = attempts * (seconds ?? ATTEMPT_SECONDS) || Number(env.AWS_TIMEOUT_SECONDS);
    return {
        delayMilliseconds: seconds && seconds * 1000,
        limitMilliseconds: limit * 1000 || USUAL_PACE.limitMilliseconds,
    };
}
/** Looks until `look` has an answer. `what` completes "waiting for …". */
async function waitFor(what, pace, signal, look) {
    const deadline = Date.now() + pace.limitMilliseconds;
    for (let delay = 1000;; delay = Math.min(delay * 1.3, 10_000)) {
        const answer = await look();
        if (answer !== undefined)
            return answer;
        if (Date.now() > deadline)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Gave up waiting for ${what} after ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(pace.limitMilliseconds)}. "aws_polling" sets this limit.`);
        await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(pace.delayMilliseconds ?? delay, signal);
    }
}


/***/ }),

/***/ 93415:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RESOURCE_TAG: () => (/* binding */ RESOURCE_TAG),
/* harmony export */   amazonResource: () => (/* binding */ amazonResource),
/* harmony export */   removeResource: () => (/* binding */ removeResource)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);
/* harmony import */ var _api_account_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78709);
/* harmony import */ var _api_ec2_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34336);
/* harmony import */ var _find_image_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3198);
/* harmony import */ var _polling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70565);






/** Tags a temporary resource with the name that it has in the journal. */
const RESOURCE_TAG = 'packwright:resource';
const SAME_REQUEST_MILLISECONDS = 5 * 60_000;
const CLEANUP_PACE = { ..._polling_js__WEBPACK_IMPORTED_MODULE_5__/* .USUAL_PACE */ .R2, limitMilliseconds: 20 * 60_000 };
/** How long something that was asked for, with no answer, may take to show. */
const LOOKS_FOR_UNANSWERED = [1000, 2000, 4000];
/** How long AWS may go on answering "not found" for an id that it has just given out. */
const UNKNOWN_ID_MILLISECONDS = 2 * 60_000;
/** Repeats a call that finds nothing while the resource is too young for that to mean "gone". */
async function onceKnown({ askedAt = 0 }, signal, call) {
    for (let delay = 250;; delay = Math.min(delay * 2, 10_000)) {
        const answer = await call();
        if (answer !== undefined || Date.now() > askedAt + UNKNOWN_ID_MILLISECONDS)
            return answer;
        await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(delay, signal);
    }
}
async function idsOf(resource, signal, find) {
    let ids = resource.id === undefined ? await find() : [resource.id];
    for (const delay of LOOKS_FOR_UNANSWERED) {
        if (ids.length === 0)
            ids = await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(delay, signal).then(find);
    }
    return ids.filter((id) => id !== undefined);
}
async function removeInstance(resource, ec2, { signal }) {
    const tagged = { Filters: (0,_api_ec2_js__WEBPACK_IMPORTED_MODULE_3__.filtersOf)([[`tag:${RESOURCE_TAG}`, resource.name]]) };
    const instances = () => ec2.list('DescribeInstances', tagged, (page) => page.Reservations?.flatMap(({ Instances = [] }) => Instances));
    const InstanceIds = await idsOf(resource, signal, async () => (await instances()).map(({ InstanceId }) => InstanceId));
    if (InstanceIds.length === 0)
        return;
    await onceKnown(resource, signal, () => ec2.ifPresent('TerminateInstances', { InstanceIds }));
    await (0,_polling_js__WEBPACK_IMPORTED_MODULE_5__/* .waitFor */ .fm)('the instance to end', CLEANUP_PACE, signal, async () => (await instances()).every(({ State }) => State?.Name === 'terminated') || undefined);
    for (const { VolumeId } of await ec2.list('DescribeVolumes', tagged, (page) => page.Volumes?.filter(({ State = '' }) => !State.startsWith('delet')))) {
        await ec2.ifPresent('DeleteVolume', { VolumeId }, { outwait: /^VolumeInUse/ });
    }
}
async function removeSecurityGroup(resource, ec2, { signal }) {
    const named = { Filters: (0,_api_ec2_js__WEBPACK_IMPORTED_MODULE_3__.filtersOf)([['group-name', resource.name]]) };
    const find = () => ec2.list('DescribeSecurityGroups', named, (page) => page.SecurityGroups?.map(({ GroupId }) => GroupId));
    for (const GroupId of await idsOf(resource, signal, find))
        await onceKnown(resource, signal, () => ec2.ifPresent('DeleteSecurityGroup', { GroupId }, { outwait: /^DependencyViolation/ }));
}
async function removeKeyPair(resource, ec2, { signal }) {
    const { name, mark } = resource;
    const find = async () => {
        const { KeyPairs = [] } = await ec2.call('DescribeKeyPairs', { Filters: (0,_api_ec2_js__WEBPACK_IMPORTED_MODULE_3__.filtersOf)([['key-name', name]]) });
        return KeyPairs.filter(({ Tags = [] }) => Tags.some(({ Value }) => Value === mark)).map(({ KeyName }) => KeyName);
    };
    for (const KeyName of mark === undefined ? [name] : await idsOf(resource, signal, find))
        await ec2.ifPresent('DeleteKeyPair', { KeyName });
}
async function removeImage(resource, ec2, { signal }) {
    const named = { Owners: ['self'], Filters: (0,_api_ec2_js__WEBPACK_IMPORTED_MODULE_3__.filtersOf)([['name', resource.name]]) };
    // The name is the user's, so another build may have taken it.
    const isOurs = ({ CreationDate = '', SourceInstanceId, SourceImageId }) => {
        const sources = [SourceInstanceId, SourceImageId].filter(Boolean);
        if (resource.mark !== undefined && sources.length > 0)
            return sources.includes(resource.mark);
        return Math.abs(Date.parse(CreationDate) - (resource.askedAt ?? 0)) < SAME_REQUEST_MILLISECONDS;
    };
    const find = () => ec2.list('DescribeImages', named, (page) => page.Images?.filter(isOurs).map((image) => image.ImageId));
    for (const ImageId of await idsOf(resource, signal, find)) {
        const found = await onceKnown(resource, signal, () => ec2.ifPresent('DescribeImages', { ImageIds: [ImageId] }));
        const listed = found?.Images?.flatMap(_find_image_js__WEBPACK_IMPORTED_MODULE_4__.snapshotsOf) ?? [];
        await onceKnown(resource, signal, () => ec2.ifPresent('DeregisterImage', { ImageId }));
        // An image that is still pending does not list its snapshots yet, but their descriptions name it.
        const Filters = [
            {
                Name: 'description',
                Values: [`Created by CreateImage(*) for ${ImageId}*`, `Copied for DestinationAmi ${ImageId} *`],
            },
        ];
        const described = await ec2.list('DescribeSnapshots', { OwnerIds: ['self'], Filters }, (page) => page.Snapshots?.flatMap(({ SnapshotId }) => SnapshotId ?? []));
        for (const SnapshotId of new Set([...listed, ...described])) {
            if (!resource.spared?.includes(SnapshotId))
                await ec2.ifPresent('DeleteSnapshot', { SnapshotId }, { outwait: /^InvalidSnapshot\.InUse/ });
        }
    }
}
async function removeProfile(resource, _ec2, account) {
    const { name } = resource;
    const iam = (await Promise.all(/* import() */[__webpack_require__.e(6764), __webpack_require__.e(2759)]).then(__webpack_require__.bind(__webpack_require__, 72759))).iamOf(account);
    const outwait = /^DeleteConflict/;
    const look = async () => (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: name }))?.InstanceProfile;
    const profile = await (resource.id === undefined ? look() : onceKnown(resource, account.signal, look));
    for (const { RoleName } of profile?.Roles ?? [])
        await iam.ifPresent('RemoveRoleFromInstanceProfile', { InstanceProfileName: name, RoleName });
    await iam.ifPresent('DeleteRolePolicy', { RoleName: name, PolicyName: name });
    await iam.ifPresent('DeleteRole', { RoleName: name }, { outwait });
    await iam.ifPresent('DeleteInstanceProfile', { InstanceProfileName: name }, { outwait });
}
// These keys are stored in journals.
const REMOVERS = {
    instance: removeInstance,
    'security group': removeSecurityGroup,
    'key pair': removeKeyPair,
    'instance profile': removeProfile,
    AMI: removeImage,
};
function describe({ type, id, name, region }) {
    return `${type} ${id ?? name} in ${region}`;
}
async function removeResource(resource, account, { ui, signal }) {
    ui.say(`Removing the ${describe(resource)}...`);
    await REMOVERS[resource.type](resource, (0,_api_ec2_js__WEBPACK_IMPORTED_MODULE_3__.ec2In)(account.under(signal), resource.region), account.under(signal));
}
const amazonResource = {
    name: 'amazon-resource',
    describe,
    async remove(record, context) {
        const { env } = context.host;
        const { access, region, keys } = record;
        const kept = keys && env[keys.variable];
        // Other credentials may be another account's, where we would find nothing and take that for success.
        if (keys && !kept && !env.AWS_ACCESS_KEY_ID?.endsWith(keys.idEnding)) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It was made with the key that ends in ${keys.idEnding}. Put that in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`);
        }
        await removeResource(record, await _api_account_js__WEBPACK_IMPORTED_MODULE_2__.Account.open({ ...access, region, ...JSON.parse(kept ?? '{}') }, context), context);
    },
};


/***/ }),

/***/ 3198:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findImage: () => (/* binding */ findImage),
/* harmony export */   snapshotsOf: () => (/* binding */ snapshotsOf),
/* harmony export */   tagsOf: () => (/* binding */ tagsOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_aws_access_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38910);
/* harmony import */ var _options_filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98355);



async function findImage(ec2, id, filter) {
    const query = {
        ImageIds: id === undefined ? undefined : [id],
        Filters: (0,_sdk_aws_access_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessEmpty */ .A)((0,_options_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .ec2Filters */ .aW)(filter)),
        Owners: (0,_sdk_aws_access_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessEmpty */ .A)(filter?.owners),
        IncludeDeprecated: filter?.include_deprecated || undefined,
    };
    const images = await ec2.list('DescribeImages', query, (page) => page.Images);
    const [newest, second] = images.sort((a, b) => Date.parse(b.CreationDate ?? '') - Date.parse(a.CreationDate ?? ''));
    if (newest === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`No AMI matches ${JSON.stringify(query)}.`);
    if (second !== undefined && !filter?.most_recent)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${images.length} AMIs match. Narrow the filter, or set most_recent = true.`);
    return newest;
}
function tagsOf({ Tags = [] }) {
    return Object.fromEntries(Tags.map(({ Key = '', Value = '' }) => [Key, Value]));
}
function snapshotsOf({ BlockDeviceMappings = [] }) {
    return BlockDeviceMappings.flatMap(({ Ebs }) => Ebs?.SnapshotId ?? []);
}


/***/ }),

/***/ 98355:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ filterSchema),
/* harmony export */   Rz: () => (/* binding */ NEEDS_OWNERS),
/* harmony export */   aW: () => (/* binding */ ec2Filters),
/* harmony export */   xH: () => (/* binding */ imageFilterSchema)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);

const filterSchema = {
    filters: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.stringMap({ doc: "EC2's filters by name. A value may list several, with commas." }),
    filter: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.blocks({
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ required: true, doc: 'The filter.' }),
        value: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.text({ default: '', doc: 'Its value.' }),
    }, { doc: 'One more filter, as a block.' }),
};
const imageFilterSchema = {
    filters: filterSchema.filters,
    owners: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.strings({
        doc: 'The accounts whose images count, or `amazon` or `self`. Required, since anyone can publish any name.',
    }),
    most_recent: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Takes the newest when several match.' }),
    include_deprecated: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Also looks at deprecated images.' }),
};
const NEEDS_OWNERS = 'A filter needs "owners": anyone can publish an image under any name.';
/** Empty for a block that is absent or says nothing. A value in double quotes may hold commas. */
function ec2Filters(config) {
    const entries = [
        ...(config?.filters ?? []),
        ...(config?.filter ?? []).map(({ name, value }) => [name, value]),
    ];
    return entries.map(([Name, text]) => ({
        Name,
        Values: text.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((value) => value.trim().replace(/^"(.*)"$/, '$1')),
    }));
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

/***/ 70550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ field),
/* harmony export */   u: () => (/* binding */ unsupportedOptions)
/* harmony export */ });
function scalar(shape) {
    return (options) => ({ ...options, shape });
}
/** Empty when unset. */
function collection(kind, element) {
    return (options) => ({ ...options, shape: { kind, element } });
}
const STRING = { kind: 'string' };
const TEMPLATE = { kind: 'template' };
const field = {
    /** An empty string counts as unset. */
    string: scalar(STRING),
    /** As `string`, for the few options where the empty string is a value. */
    text: scalar({ kind: 'string', keepsEmpty: true }),
    integer: scalar({ kind: 'integer' }),
    number: scalar({ kind: 'number' }),
    /** Give it a default unless "unset" is a third state. */
    bool: scalar({ kind: 'bool' }),
    /** Written as `"1m30s"`, decoded to milliseconds. */
    duration: scalar({ kind: 'duration' }),
    /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
    template: scalar(TEMPLATE),
    choice(oneOf, options) {
        return { ...options, shape: { kind: 'string', oneOf } };
    },
    strings: collection('list', STRING),
    integers: collection('list', { kind: 'integer' }),
    templates: collection('list', TEMPLATE),
    stringLists: collection('list', { kind: 'list', element: STRING }),
    templateLists: collection('list', { kind: 'list', element: TEMPLATE }),
    stringMap: collection('map', STRING),
    /** Its keys are templates too. */
    templateMap: collection('map', TEMPLATE),
    /** Any value of an HCL type, left as a value. */
    value(type, options) {
        return { ...options, shape: { kind: 'value', type } };
    },
    /** A nested block that may appear once. */
    block(schema, options) {
        return { ...options, shape: { kind: 'block', schema } };
    },
    /** As `block`, for options that HCL2 writes as an object after an `=`. */
    object(schema, options) {
        return { ...options, shape: { kind: 'block', schema, isObject: true } };
    },
    blocks(schema, options) {
        return { ...options, shape: { kind: 'blocks', schema } };
    },
    /** An option of the official plugin that this built-in lacks. Setting it is an error that shows the way to the plugin. */
    unsupported(advice) {
        return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
    },
    /** A name that no Packer component takes but that people write, with what to write instead. */
    mistake(advice) {
        return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
    },
};
/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
function unsupportedOptions(...names) {
    return Object.fromEntries(names.map((name) => [name, field.unsupported()]));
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