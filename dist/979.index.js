"use strict";
exports.id = 979;
exports.ids = [979,2523];
exports.modules = {

/***/ 94823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ connectCommunicator),
  R: () => (/* binding */ connectionValues)
});

// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/none.ts

function refuse(what) {
    return () => Promise.reject(new refusal/* Refusal */.P(`Cannot ${what}: the source sets communicator = "none".`));
}
/** For builds whose provisioners all work on the host. */
const noCommunicator = {
    run: refuse('run a command on the machine'),
    upload: refuse('upload a file'),
    uploadDirectory: refuse('upload a folder'),
    download: refuse('download a file'),
    downloadDirectory: refuse('download a folder'),
};

// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
;// CONCATENATED MODULE: ./src/communicators/connect.ts





/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
async function connectCommunicator(config, target, context) {
    if (config.communicator !== 'ssh') {
        const generated = connectionValues(config.communicator);
        return { communicator: noCommunicator, generated, clearTemporaryKey: () => Promise.resolve() };
    }
    const { temporaryKey } = target;
    const keyFile = config.ssh_private_key_file;
    const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : (0,key_pair/* keyPairFromFile */.Gd)(context.host, keyFile));
    if (keyPair)
        context.ui.addSecret(keyPair.privateKey);
    const { waitForSsh } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(2550)]).then(__webpack_require__.bind(__webpack_require__, 72550));
    const { communicator, address } = await context.step('Connect over SSH', async () => {
        const first = await waitForSsh(config, target, context);
        const pause = config.pause_before_connecting ?? 0;
        if (pause <= 0)
            return first;
        first.communicator.close();
        context.ui.say(`Pausing ${(0,duration/* formatDuration */.a)(pause)} before connecting again...`);
        await (0,waiting/* sleep */.yy)(pause, context.signal);
        return waitForSsh(config, target, context);
    });
    context.cleanups.defer(() => communicator.close());
    return {
        communicator,
        generated: {
            ...connectionValues('ssh'),
            Host: address.host,
            Port: address.port,
            User: config.ssh_username,
            Password: config.ssh_password ?? '',
            SSHPublicKey: keyPair ? `${keyPair.publicKey}\n` : '',
            SSHPrivateKey: keyPair?.privateKey ?? '',
            SSHPrivateKeyFile: keyFile ?? '',
            SSHAgentAuth: config.ssh_agent_auth,
            WinRMPassword: config.winrm_password ?? '',
        },
        async clearTemporaryKey() {
            if (!config.ssh_clear_authorized_keys || temporaryKey === undefined)
                return;
            await context.step('Remove the temporary key', () => removeAuthorizedKey(communicator, temporaryKey, context));
        },
    };
}
/** The connection's `build.*` values for a communicator that has no address or log-in. */
function connectionValues(kind) {
    return {
        ConnType: kind,
        Host: '',
        Port: 0,
        User: '',
        Password: '',
        SSHPublicKey: '',
        SSHPrivateKey: '',
        SSHPrivateKeyFile: '',
        SSHAgentAuth: false,
        WinRMPassword: '',
    };
}
/** Rewrites the file in place, which keeps its owner, mode and security label. */
const REMOVE_LINES = '[ ! -f "$2" ] || { kept=$(grep -vF -e "$1" "$2"); [ $? -le 1 ] && printf "%s\\n" "$kept" >"$2"; }';
async function removeAuthorizedKey(communicator, key, { ui, signal }) {
    ui.say('Removing the temporary key from authorized_keys...');
    // Platforms put a comment of their own after the key, so the key itself is what is matched.
    const [, encodedKey = key.publicKey] = key.publicKey.split(' ');
    const remove = `sh -c ${(0,shell_quote/* shellQuote */.Z)(REMOVE_LINES)} sh ${(0,shell_quote/* shellQuote */.Z)(encodedKey)}`;
    const commands = new Map([
        ['~/.ssh/authorized_keys', `${remove} ~/.ssh/authorized_keys`],
        ['/root/.ssh/authorized_keys', `test "\`id -u\`" = 0 || sudo -n ${remove} /root/.ssh/authorized_keys`],
    ]);
    for (const [file, command] of commands) {
        const status = await communicator.run(command, { signal });
        if (status !== 0)
            ui.error(`The temporary key may still be in ${file}: removing it ended with status ${status}.`);
    }
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A communicator's answer that waiting will not change, so nobody tries again. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const LASTING = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** For what the guest said about a file. A busy file or a read-only disk may pass; a wrong path does not. */
function transferFailure(message) {
    return LASTING.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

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

/***/ 60979:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ebsInputs: () => (/* binding */ ebsInputs),
  runEbs: () => (/* binding */ runEbs)
});

// EXTERNAL MODULE: ./src/communicators/connect.ts + 1 modules
var connect = __webpack_require__(94823);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/components/amazon/api/account.ts
var api_account = __webpack_require__(78709);
// EXTERNAL MODULE: ./src/components/amazon/api/ec2.ts
var api_ec2 = __webpack_require__(34336);
// EXTERNAL MODULE: ./src/components/amazon/builder.ts + 1 modules
var builder = __webpack_require__(96344);
// EXTERNAL MODULE: ./src/components/amazon/find-image.ts
var find_image = __webpack_require__(3198);
// EXTERNAL MODULE: ./src/components/amazon/options/access.ts
var access = __webpack_require__(58256);
// EXTERNAL MODULE: ./src/components/amazon/options/launch.ts
var options_launch = __webpack_require__(12221);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/components/amazon/api/service.ts
var service = __webpack_require__(78557);
// EXTERNAL MODULE: ./src/components/amazon/options/tags.ts
var tags = __webpack_require__(52527);
// EXTERNAL MODULE: ./src/components/amazon/ebs/polling.ts
var polling = __webpack_require__(70565);
// EXTERNAL MODULE: ./src/components/amazon/ebs/resources.ts
var resources = __webpack_require__(93415);
;// CONCATENATED MODULE: ./src/components/amazon/ebs/build.ts







const RUN_TAG = 'packwright:run';
/** What the steps of one `amazon-ebs` build share. */
class EbsBuild {
    config;
    context;
    account;
    ec2;
    source;
    #keysVariable = `PACKWRIGHT_AWS_KEYS_${(0,external_node_crypto_.randomUUID)().replaceAll('-', '')}`;
    constructor(config, context, account, source) {
        this.config = config;
        this.context = context;
        this.account = account;
        this.ec2 = (0,api_ec2.ec2In)(account);
        this.source = source;
    }
    /** The `build.*` values of this builder. */
    generated() {
        const { ImageId = '', Name = '', CreationDate = '', OwnerId = '', ImageOwnerAlias = '' } = this.source;
        return {
            BuildRegion: this.account.region,
            SourceAMI: ImageId,
            SourceAMICreationDate: CreationDate,
            SourceAMIName: Name,
            SourceAMIOwner: OwnerId,
            SourceAMIOwnerName: ImageOwnerAlias,
        };
    }
    /** For the `{{ }}` calls in tags and descriptions. */
    data() {
        return { ...this.generated(), SourceAMITags: (0,find_image.tagsOf)(this.source) };
    }
    get runTags() {
        return (0,tags/* renderTags */.Ep)(this.config.run_tags, this.config.run_tag, this.data());
    }
    /** `tags`, and those that say whose temporary resource it is. */
    temporaryTags(name, tags = this.runTags) {
        const own = [
            { Key: RUN_TAG, Value: this.context.build.runUuid },
            { Key: resources.RESOURCE_TAG, Value: name },
        ];
        return [...tags.map(({ Key = '', Value = '' }) => ({ Key, Value })), ...own];
    }
    waitFor(what, look) {
        return (0,polling/* waitFor */.fm)(what, (0,polling/* paceOf */.x3)(this.config, this.context.host.env), this.context.signal, look);
    }
    /** Journals a resource, has `make` ask for it, and notes the id that comes back. */
    async create(resource, make) {
        const { isResult, ...about } = resource;
        const { accessKey, secretKey, token, profile, sharedCredentialsFile, assumeRole, ec2Endpoint, insecureSkipTlsVerify, skipMetadataApi, } = this.account.access;
        const record = {
            region: this.account.region,
            askedAt: Date.now(),
            ...about,
            access: { profile, sharedCredentialsFile, assumeRole, ec2Endpoint, insecureSkipTlsVerify, skipMetadataApi },
            keys: accessKey === undefined ? undefined : { variable: this.#keysVariable, idEnding: accessKey.slice(-4) },
        };
        this.context.signal.throwIfAborted();
        const entry = await this.context.cleanups.add(resources.amazonResource, record, {
            onlyOnFailure: isResult,
            remove: (current, context) => (0,resources.removeResource)(current, this.account, context),
            secretVariables: record.keys && { [record.keys.variable]: JSON.stringify({ accessKey, secretKey, token }) },
        });
        try {
            const id = (await make()) ?? resource.name;
            await entry.update({ ...record, id });
            return { id, entry };
        }
        catch (error) {
            // What goes by that name, if anything, is somebody else's.
            if (error instanceof service/* AwsFailure */.OQ && error.isRefusal)
                await entry.forget();
            throw error;
        }
    }
}
function temporaryName() {
    return `packer_${(0,external_node_crypto_.randomUUID)()}`;
}
function tagging(Tags, ...types) {
    return Tags.length === 0 ? [] : types.map((ResourceType) => ({ ResourceType, Tags }));
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
;// CONCATENATED MODULE: ./src/components/amazon/ebs/identity.ts







const TRUST_EC2 = {
    Version: '2012-10-17',
    Statement: [{ Effect: 'Allow', Principal: { Service: 'ec2.amazonaws.com' }, Action: 'sts:AssumeRole' }],
};
/** EC2 makes the key, as it does for Packer, so that the same IAM policy serves. */
async function provideKeyPair(build) {
    const { config, ec2, context } = build;
    const hasOwnLogIn = config.ssh_private_key_file ??
        config.ssh_keypair_name ??
        (config.temporary_key_pair_name ? undefined : config.ssh_password);
    if (hasOwnLogIn !== undefined || config.ssh_agent_auth || config.communicator === 'none')
        return { name: config.ssh_keypair_name };
    const name = config.temporary_key_pair_name ?? temporaryName();
    let material = '';
    context.ui.say(`Creating a temporary key pair: ${name}`);
    const mark = temporaryName();
    await build.create({ type: 'key pair', name, mark }, async () => {
        const KeyType = config.temporary_key_pair_type === 'ed25519' ? 'ed25519' : 'rsa';
        const TagSpecifications = tagging(build.temporaryTags(mark), 'key-pair');
        material =
            (await ec2.call('CreateKeyPair', { KeyName: name, KeyType, TagSpecifications }, { creates: true })).KeyMaterial ??
                '';
        return name;
    });
    if (context.build.debug) {
        const file = (0,host/* hostPath */.y)(context.host, `ec2_${context.build.name}.pem`);
        await context.cleanups.add(temporary_path.temporaryPath, { path: file });
        await promises_default().writeFile(file, material, { mode: 0o600 });
        context.ui.message(`Its private key is in ${file} while the build runs.`);
    }
    return { name, temporary: (0,key_pair/* keyPairFromText */.Ho)(material) };
}
async function provideInstanceProfile(build) {
    const { config, account, context } = build;
    const { iam_instance_profile: given, temporary_iam_instance_profile_policy_document: policy } = config;
    if (policy === undefined && (given === undefined || config.skip_profile_validation))
        return given;
    const iam = (await Promise.all(/* import() */[__webpack_require__.e(6764), __webpack_require__.e(2759)]).then(__webpack_require__.bind(__webpack_require__, 72759))).iamOf(account);
    if (policy === undefined) {
        if (await iam.ifPresent('GetInstanceProfile', { InstanceProfileName: given }))
            return given;
        throw new failure/* Failure */.HR(`There is no instance profile called "${given ?? ''}".`);
    }
    const name = temporaryName().replace('_', '-');
    const Tags = build.temporaryTags(name);
    context.ui.say(`Creating a temporary role and instance profile: ${name}`);
    await build.create({ type: 'instance profile', name }, async () => {
        await iam.call('CreateInstanceProfile', { InstanceProfileName: name, Tags }, { creates: true });
        return name;
    });
    await iam.call('CreateRole', {
        RoleName: name,
        Description: 'Temporary role for Packer',
        AssumeRolePolicyDocument: JSON.stringify(TRUST_EC2),
        Tags,
    }, { creates: true });
    const options = { outwait: service/* NOT_FOUND */.p2, creates: true };
    await iam.call('PutRolePolicy', { RoleName: name, PolicyName: name, PolicyDocument: JSON.stringify(policy) }, options);
    await iam.call('AddRoleToInstanceProfile', { InstanceProfileName: name, RoleName: name }, options);
    return name;
}

// EXTERNAL MODULE: ./src/sdk/aws/access.ts
var aws_access = __webpack_require__(38910);
// EXTERNAL MODULE: ./src/components/amazon/options/block-devices.ts
var block_devices = __webpack_require__(59223);
;// CONCATENATED MODULE: ./src/components/amazon/ebs/images.ts









/** The regions that end up with the AMI. */
function regionsOf({ config, account }) {
    const others = config.ami_regions.filter((region) => region !== account.region && region !== '');
    return [...new Set([...(config.skip_save_build_region ? [] : [account.region]), ...others])];
}
function namesakes({ config }, ec2) {
    return ec2.list('DescribeImages', { Owners: ['self'], Filters: (0,api_ec2.filtersOf)([['name', config.ami_name]]) }, (page) => page.Images);
}
/** Finds out before anything is launched whether the AMI can be stored. */
async function checkDestinations(build) {
    const { config, account, context } = build;
    const regions = config.skip_create_ami ? [] : regionsOf(build);
    if (regions.length === 0 && !config.skip_create_ami)
        throw new failure/* Failure */.HR(`"skip_save_build_region" would leave no AMI, since "ami_regions" has only ${account.region}.`);
    if (regions.some((region) => region !== account.region) && !config.skip_region_validation) {
        const enabled = (await build.ec2.call('DescribeRegions', {})).Regions?.map(({ RegionName }) => RegionName) ?? [];
        const unknown = regions.find((region) => !enabled.includes(region));
        if (unknown !== undefined)
            throw new failure/* Failure */.HR(`"${unknown}" in "ami_regions" is not a region that this account has enabled.`);
    }
    for (const region of config.force_deregister || context.build.force ? [] : regions) {
        const [existing] = await namesakes(build, (0,api_ec2.ec2In)(account, region));
        if (existing === undefined)
            continue;
        throw new failure/* Failure */.HR(`The name "${config.ami_name}" is taken by ${existing.ImageId ?? ''} in ${region}. Choose another, or replace it with "force_deregister" or -force.`);
    }
}
/** Makes the AMI and its copies, and resolves to them by region. */
async function createImages(build, InstanceId) {
    const { config, account, context, ec2 } = build;
    const regions = regionsOf(build);
    // Only a copy can be encrypted, so the first image is then just a step on the way.
    const isInterim = config.encrypt_boot === true || config.skip_save_build_region;
    const name = isInterim ? temporaryName() : config.ami_name;
    const spared = config.ami_block_device_mappings.flatMap(({ snapshot_id }) => snapshot_id ?? []);
    const first = await context.step('Create the AMI', async () => {
        if (!isInterim)
            await replaceNamesakes(build, account.region);
        context.ui.say(`Creating the AMI ${name} from ${InstanceId}`);
        const tags = isInterim ? build.temporaryTags(name) : config.skip_ami_run_tags ? [] : build.runTags;
        const request = {
            InstanceId,
            Name: name,
            BlockDeviceMappings: (0,aws_access/* unlessEmpty */.A)(config.ami_block_device_mappings.map(block_devices/* deviceMapping */.l3)),
            TagSpecifications: (0,aws_access/* unlessEmpty */.A)(tagging(tags, 'image')),
        };
        const { id } = await build.create({ type: 'AMI', name, mark: InstanceId, spared, isResult: !isInterim }, async () => {
            return (await ec2.call('CreateImage', request, { creates: true, outwait: /Instance is not in state/ })).ImageId;
        });
        const image = await waitForImage(build, account.region, id);
        const Resources = (0,find_image.snapshotsOf)(image).filter((snapshot) => !spared.includes(snapshot));
        if (Resources.length > 0 && tags.length > 0)
            await ec2.call('CreateTags', { Resources, Tags: tags }, { outwait: service/* NOT_FOUND */.p2 });
        return image;
    });
    const images = new Map(isInterim ? [] : [[account.region, first]]);
    const missing = regions.filter((region) => !images.has(region));
    if (missing.length > 0) {
        await context.step('Copy the AMI', () => sideBySide(missing.map(async (region) => images.set(region, await copyImage(build, first, region)))));
    }
    await context.step('Tag and share the AMI', async () => {
        await sideBySide(Array.from(images, ([region, image]) => describeAndShare(build, region, image)));
        // Last, since a protected image could not be removed after a failure.
        const { enabled = false, with_cooldown: WithCooldown = false } = config.deregistration_protection ?? {};
        for (const [region, { ImageId }] of enabled || WithCooldown ? images : []) {
            await (0,api_ec2.ec2In)(account, region).call('EnableImageDeregistrationProtection', { ImageId, WithCooldown });
        }
    });
    return regions
        .sort()
        .map((region) => ({ type: 'AMI', region, name: config.ami_name, id: images.get(region)?.ImageId, spared }));
}
/** Waits for all, so that nothing is still being made when clean-up begins. */
async function sideBySide(work) {
    await Promise.allSettled(work);
    await Promise.all(work);
}
async function replaceNamesakes(build, region) {
    const { config, account, context } = build;
    if (!config.force_deregister && !context.build.force)
        return;
    const ec2 = (0,api_ec2.ec2In)(account, region);
    for (const image of await namesakes(build, ec2)) {
        context.ui.say(`Deregistering ${image.ImageId ?? ''}, which has the same name, in ${region}`);
        await ec2.call('DeregisterImage', { ImageId: image.ImageId });
        for (const SnapshotId of config.force_delete_snapshot ? (0,find_image.snapshotsOf)(image) : []) {
            await ec2.ifPresent('DeleteSnapshot', { SnapshotId }, { outwait: /^InvalidSnapshot\.InUse/ });
        }
    }
}
function waitForImage(build, region, id) {
    const ec2 = (0,api_ec2.ec2In)(build.account, region);
    build.context.ui.message(`Waiting for ${id} in ${region}...`);
    return build.waitFor(`the AMI ${id}`, async () => {
        const [image] = (await ec2.call('DescribeImages', { ImageIds: [id] }, { outwait: service/* NOT_FOUND */.p2 })).Images ?? [];
        if (image === undefined || image.State === 'pending' || image.State === 'transient')
            return undefined;
        if (image.State === 'available')
            return image;
        throw new failure/* Failure */.HR(`The AMI ${id} in ${region} is ${image.State ?? 'gone'}: ${image.StateReason?.Message ?? 'EC2 gives no reason'}.`);
    });
}
async function copyImage(build, { ImageId: SourceImageId }, region) {
    const { config, account, context } = build;
    const ownKey = region === account.region ? config.kms_key_id : undefined;
    const request = {
        SourceImageId,
        SourceRegion: account.region,
        Name: config.ami_name,
        Encrypted: config.encrypt_boot,
        KmsKeyId: config.region_kms_key_ids.get(region) || ownKey,
        SnapshotCopyCompletionDurationMinutes: config.snapshot_copy_duration_minutes || undefined,
        ClientToken: (0,external_node_crypto_.randomUUID)(),
    };
    await replaceNamesakes(build, region);
    context.ui.say(`Copying the AMI to ${region}`);
    const { id } = await build.create({ type: 'AMI', name: config.ami_name, mark: SourceImageId, region, isResult: true }, async () => {
        return (await (0,api_ec2.ec2In)(account, region).call('CopyImage', request, { creates: true })).ImageId;
    });
    const image = await waitForImage(build, region, id);
    // Not by CopyImageTags, which would also copy the tags that mark an interim image as temporary.
    const Tags = config.skip_ami_run_tags ? [] : build.runTags;
    if (Tags.length > 0)
        await (0,api_ec2.ec2In)(account, region).call('CreateTags', { Resources: [id], Tags }, { outwait: service/* NOT_FOUND */.p2 });
    return image;
}
async function describeAndShare(build, region, image) {
    const { config } = build;
    const { ImageId = '' } = image;
    const ec2 = (0,api_ec2.ec2In)(build.account, region);
    const [data, snapshots, options] = [build.data(), (0,find_image.snapshotsOf)(image), { outwait: service/* NOT_FOUND */.p2 }];
    for (const [Resources, Tags] of [
        [[ImageId, ...snapshots], (0,tags/* renderTags */.Ep)(config.tags, config.tag, data)],
        [snapshots, (0,tags/* renderTags */.Ep)(config.snapshot_tags, config.snapshot_tag, data)],
    ]) {
        if (Resources.length > 0 && Tags.length > 0)
            await ec2.call('CreateTags', { Resources: [...Resources], Tags }, options);
    }
    const launchers = [
        config.ami_users.map((UserId) => ({ UserId })),
        config.ami_groups.map((Group) => ({ Group: Group })),
        config.ami_org_arns.map((OrganizationArn) => ({ OrganizationArn })),
        config.ami_ou_arns.map((OrganizationalUnitArn) => ({ OrganizationalUnitArn })),
    ];
    // EC2 changes one attribute in a call.
    const changes = [
        config.ami_description && { Description: { Value: config.ami_description.render(data) } },
        config.imds_support && { ImdsSupport: { Value: config.imds_support } },
        config.ami_product_codes.length > 0 && { ProductCodes: [...config.ami_product_codes] },
        ...launchers.map((Add) => Add.length > 0 && { LaunchPermission: { Add } }),
    ];
    for (const change of changes)
        if (change)
            await ec2.call('ModifyImageAttribute', { ImageId, ...change }, options);
    const readers = { UserIds: (0,aws_access/* unlessEmpty */.A)(config.snapshot_users), GroupNames: (0,aws_access/* unlessEmpty */.A)(config.snapshot_groups) };
    for (const SnapshotId of (readers.UserIds ?? readers.GroupNames) ? snapshots : []) {
        await ec2.call('ModifySnapshotAttribute', { SnapshotId, Attribute: 'createVolumePermission', OperationType: 'add', ...readers }, options);
    }
    if (config.deprecate_at !== undefined)
        await ec2.call('EnableImageDeprecation', { ImageId, DeprecateAt: new Date(config.deprecate_at) }, options);
}

;// CONCATENATED MODULE: ./src/components/amazon/ebs/instance.ts










const NOT_KNOWN_YET = /^(?:InvalidGroup|InvalidKeyPair)\.NotFound|iamInstanceProfile|Invalid IAM Instance Profile/;
const NO_CAPACITY = /^(?:InsufficientInstanceCapacity|SpotMaxPriceTooLow|Unsupported|MaxSpotInstanceCountExceeded)$/;
const BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/;
/** Windows AMIs map instance store volumes to xvdca and on. */
const EPHEMERAL_DEVICES = Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => ({
    DeviceName: `xvdc${letter}`,
    NoDevice: '',
}));
async function launchInstance(build, launch) {
    const { config, ec2, context } = build;
    const request = { ...launchRequest(build, launch), UserData: await userDataOf(build) };
    const types = config.instance_type === undefined ? config.spot_instance_types : [config.instance_type];
    for (const [index, type] of types.entries()) {
        // With the token, a request that the SDK repeats cannot launch a second instance.
        const ClientToken = (0,external_node_crypto_.randomUUID)();
        context.ui.say(`Launching a ${(0,options_launch/* isSpot */.v7)(config) ? 'Spot ' : ''}${type} instance...`);
        try {
            const { id } = await build.create({ type: 'instance', name: ClientToken }, async () => {
                const whole = {
                    ...request,
                    ClientToken,
                    InstanceType: type,
                    TagSpecifications: launchTags(build, ClientToken),
                };
                return (await ec2.call('RunInstances', whole, { creates: true, outwait: launch.isFresh ? NOT_KNOWN_YET : undefined })).Instances?.[0]?.InstanceId;
            });
            context.ui.message(`Instance ID: ${id}`);
            return await waitForState(build, id, 'running');
        }
        catch (error) {
            if (index === types.length - 1 || !(error instanceof service/* AwsFailure */.OQ && NO_CAPACITY.test(error.code)))
                throw error;
            context.ui.message(error.message);
        }
    }
    throw new failure/* Failure */.HR('There is no instance type to launch.');
}
function launchTags(build, token) {
    const { config } = build;
    return [
        ...tagging(build.temporaryTags(token), 'instance', 'network-interface'),
        ...tagging(build.temporaryTags(token, (0,tags/* renderTags */.Ep)(config.run_volume_tags, config.run_volume_tag, build.data())), 'volume'),
        ...((0,options_launch/* isSpot */.v7)(config)
            ? tagging((0,tags/* renderTags */.Ep)(config.spot_tags, config.spot_tag, build.data()), 'spot-instances-request')
            : []),
    ];
}
function launchRequest({ config, source }, { network, groupIds, keyName, profile }) {
    const { metadata_options: metadata, placement, associate_public_ip_address: isPublic } = config;
    const { capacity_reservation_id: CapacityReservationId, capacity_reservation_group_arn: CapacityReservationResourceGroupArn, } = config;
    const ipv6 = config.ssh_interface === 'ipv6' && { Ipv6AddressCount: 1, PrimaryIpv6: true };
    const connection = {
        DeviceIndex: 0,
        SubnetId: network.subnetId,
        Groups: [...groupIds],
        AssociatePublicIpAddress: isPublic,
        DeleteOnTermination: true,
        ...ipv6,
    };
    const onDemand = {
        InstanceInitiatedShutdownBehavior: config.shutdown_behavior ?? 'stop',
        CapacityReservationSpecification: (CapacityReservationId ?? CapacityReservationResourceGroupArn) === undefined
            ? { CapacityReservationPreference: config.capacity_reservation_preference ?? 'none' }
            : { CapacityReservationTarget: { CapacityReservationId, CapacityReservationResourceGroupArn } },
    };
    // Left to itself, EC2 gives the newer burstable types unlimited credits, which cost extra.
    const usualCredits = /^t(?:2|3a?|4g)\./.test(config.instance_type ?? '') ? { CpuCredits: 'standard' } : undefined;
    const SpotOptions = {
        SpotInstanceType: 'one-time',
        MaxPrice: config.spot_price === 'auto' ? undefined : config.spot_price,
    };
    return {
        ImageId: source.ImageId,
        MinCount: 1,
        MaxCount: 1,
        KeyName: keyName,
        IamInstanceProfile: profile === undefined ? undefined : { Name: profile },
        ...(isPublic === undefined && !ipv6
            ? { SubnetId: network.subnetId, SecurityGroupIds: [...groupIds] }
            : { NetworkInterfaces: [connection] }),
        ...((0,options_launch/* isSpot */.v7)(config) ? { InstanceMarketOptions: { MarketType: 'spot', SpotOptions } } : onDemand),
        BlockDeviceMappings: (0,aws_access/* unlessEmpty */.A)([
            ...config.launch_block_device_mappings.map(block_devices/* deviceMapping */.l3),
            ...(config.no_ephemeral ? EPHEMERAL_DEVICES : []),
        ]),
        EbsOptimized: config.ebs_optimized,
        CreditSpecification: config.enable_unlimited_credits ? { CpuCredits: 'unlimited' } : usualCredits,
        EnclaveOptions: config.enable_nitro_enclave ? { Enabled: true } : undefined,
        MetadataOptions: metadata && {
            HttpEndpoint: metadata.http_endpoint,
            HttpTokens: metadata.http_tokens,
            HttpPutResponseHopLimit: metadata.http_put_response_hop_limit || undefined,
            InstanceMetadataTags: metadata.instance_metadata_tags,
        },
        Placement: {
            AvailabilityZone: network.zone,
            Tenancy: placement?.tenancy ?? config.tenancy,
            HostId: placement?.host_id,
            HostResourceGroupArn: placement?.host_resource_group_arn,
        },
        LicenseSpecifications: (0,aws_access/* unlessEmpty */.A)(config.license_specifications.map(({ license_configuration_request: licence }) => ({
            LicenseConfigurationArn: licence.license_configuration_arn,
        }))),
    };
}
async function userDataOf({ config: { user_data, user_data_file }, context }) {
    const bytes = user_data_file === undefined
        ? Buffer.from(user_data ?? '')
        : await promises_default().readFile((0,host/* hostPath */.y)(context.host, user_data_file));
    const compact = bytes.toString('latin1').replace(/[\r\n]/g, '');
    return (BASE64.test(compact) ? compact : bytes.toString('base64')) || undefined;
}
async function describeInstance({ ec2 }, id) {
    return (await ec2.call('DescribeInstances', { InstanceIds: [id] }, { outwait: service/* NOT_FOUND */.p2 })).Reservations?.[0]
        ?.Instances?.[0];
}
function waitForState(build, id, state) {
    return build.waitFor(`the instance ${id} to be ${state}`, async () => {
        const instance = await describeInstance(build, id);
        const current = instance?.State?.Name;
        if (current === 'terminated' || current === 'shutting-down')
            throw new failure/* Failure */.HR(`The instance ${id} was terminated: ${instance?.StateReason?.Message ?? 'EC2 gives no reason'}.`);
        return current === state ? instance : undefined;
    });
}
/** A Spot instance cannot be stopped. EC2 restarts it to take the image. */
async function stopInstance(build, InstanceId) {
    const { config, ec2, context } = build;
    if ((0,options_launch/* isSpot */.v7)(config))
        return;
    context.ui.say(config.disable_stop_instance ? 'Waiting for the instance to shut itself down...' : 'Stopping the instance...');
    if (!config.disable_stop_instance)
        await ec2.call('StopInstances', { InstanceIds: [InstanceId] }, { outwait: service/* NOT_FOUND */.p2 });
    const stopped = await waitForState(build, InstanceId, 'stopped');
    if (config.sriov_support)
        await ec2.call('ModifyInstanceAttribute', { InstanceId, SriovNetSupport: { Value: 'simple' } });
    if (config.ena_support !== undefined && config.ena_support !== stopped.EnaSupport) {
        await ec2.call('ModifyInstanceAttribute', { InstanceId, EnaSupport: { Value: config.ena_support } });
    }
}
function addressOf(instance, { config }) {
    const addresses = {
        public_ip: instance?.PublicIpAddress,
        private_ip: instance?.PrivateIpAddress,
        public_dns: instance?.PublicDnsName,
        private_dns: instance?.PrivateDnsName,
        ipv6: instance?.Ipv6Address ?? instance?.NetworkInterfaces?.[0]?.Ipv6Addresses?.[0]?.Ipv6Address,
        session_manager: undefined,
    };
    return ((config.ssh_interface ? addresses[config.ssh_interface] : addresses.public_ip || addresses.private_ip) || undefined);
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/sdk/http/client.ts
var client = __webpack_require__(694);
// EXTERNAL MODULE: ./src/sdk/http/retry.ts
var retry = __webpack_require__(89387);
// EXTERNAL MODULE: ./src/components/amazon/options/filters.ts
var filters = __webpack_require__(98355);
;// CONCATENATED MODULE: ./src/components/amazon/ebs/network.ts










const ADDRESS_SERVICE = 'https://checkip.amazonaws.com/';
async function findNetwork(build) {
    const { config } = build;
    const vpcId = config.vpc_id ?? (await findVpc(build));
    const subnet = (await findSubnet(build, vpcId)) ?? (await inferSubnet(build, vpcId));
    return {
        vpcId: vpcId ?? subnet?.VpcId,
        subnetId: subnet?.SubnetId,
        zone: config.availability_zone ?? subnet?.AvailabilityZone,
    };
}
async function findVpc({ config, ec2 }) {
    const Filters = (0,aws_access/* unlessEmpty */.A)((0,filters/* ec2Filters */.aW)(config.vpc_filter));
    const vpcs = Filters && (await ec2.list('DescribeVpcs', { Filters }, (page) => page.Vpcs));
    if (vpcs && vpcs.length !== 1)
        throw new failure/* Failure */.HR(`"vpc_filter" must match one VPC, and matches ${vpcs.length}.`);
    return vpcs?.[0]?.VpcId;
}
function availableSubnets({ config, ec2 }, vpcId, wanted = []) {
    const within = (0,api_ec2.filtersOf)(Object.entries({ state: 'available', 'vpc-id': vpcId, 'availability-zone': config.availability_zone }));
    return ec2.list('DescribeSubnets', { Filters: [...wanted, ...within] }, (page) => page.Subnets);
}
function mostFree(subnets) {
    return subnets.toSorted((a, b) => (b.AvailableIpAddressCount ?? 0) - (a.AvailableIpAddressCount ?? 0))[0];
}
/** Undefined leaves the choice to EC2, which can choose only in the default VPC. */
async function inferSubnet(build, vpcId) {
    const { config, ec2, context } = build;
    if (vpcId === undefined || (await ec2.call('DescribeVpcs', { VpcIds: [vpcId] })).Vpcs?.[0]?.IsDefault)
        return undefined;
    if (config.associate_public_ip_address === undefined)
        throw new failure/* Failure */.HR(`${vpcId} is not the default VPC, so it needs "subnet_id" or "subnet_filter".`);
    const query = {
        LocationType: 'availability-zone',
        Filters: (0,api_ec2.filtersOf)([['instance-type', config.instance_type]]),
    };
    // Not every policy allows the question, and most zones have most types.
    const zones = await ec2
        .list('DescribeInstanceTypeOfferings', query, (page) => page.InstanceTypeOfferings?.map(({ Location }) => Location))
        .catch(() => undefined);
    const subnets = await availableSubnets(build, vpcId);
    const subnet = mostFree(subnets.filter(({ AvailabilityZone }) => zones?.includes(AvailabilityZone) ?? true));
    if (subnet === undefined)
        throw new failure/* Failure */.HR(`${vpcId} has no available subnet in a zone that offers the instance type.`);
    context.ui.say(`Using the subnet with the most free addresses: ${subnet.SubnetId ?? ''}`);
    return subnet;
}
async function findSubnet(build, vpcId) {
    const { config, ec2 } = build;
    const { subnet_id: id, subnet_filter: filter } = config;
    if (id !== undefined)
        return (await ec2.call('DescribeSubnets', { SubnetIds: [id] })).Subnets?.[0];
    const wanted = (0,filters/* ec2Filters */.aW)(filter);
    if (wanted.length === 0)
        return undefined;
    const subnets = await availableSubnets(build, vpcId, wanted);
    if (subnets.length === 0)
        throw new failure/* Failure */.HR('"subnet_filter" matches no available subnet.');
    if (filter?.most_free)
        return mostFree(subnets);
    if (subnets.length > 1 && !filter?.random)
        throw new failure/* Failure */.HR(`"subnet_filter" matches ${subnets.length} subnets. Narrow it, or set "most_free" or "random".`);
    return subnets[(0,external_node_crypto_.randomInt)(subnets.length)];
}
/** Those that the template names or finds; empty if a temporary one is needed. */
async function findSecurityGroups({ config, ec2 }, { vpcId }) {
    const given = config.security_group_id === undefined ? config.security_group_ids : [config.security_group_id];
    const wanted = (0,filters/* ec2Filters */.aW)(config.security_group_filter);
    if (given.length === 0 && wanted.length === 0)
        return [];
    const query = given.length > 0 ? { GroupIds: [...given] } : { Filters: [...wanted, ...(0,api_ec2.filtersOf)([['vpc-id', vpcId]])] };
    const ids = await ec2.list('DescribeSecurityGroups', query, (page) => page.SecurityGroups?.flatMap(({ GroupId }) => GroupId ?? []));
    if (ids.length === 0)
        throw new failure/* Failure */.HR('"security_group_filter" matches no group.');
    return ids;
}
async function createSecurityGroup(build, { vpcId }) {
    const { config, ec2, context } = build;
    const name = temporaryName();
    const isReached = config.communicator !== 'none' && config.ssh_interface !== 'session_manager';
    const cidrs = isReached ? await sourceNetworks(build) : [];
    context.ui.say(`Creating a temporary security group: ${name}`);
    const { id: GroupId } = await build.create({ type: 'security group', name }, async () => {
        const about = { GroupName: name, Description: 'Temporary group for Packer', VpcId: vpcId };
        return (await ec2.call('CreateSecurityGroup', { ...about, TagSpecifications: tagging(build.temporaryTags(name), 'security-group') }, { creates: true })).GroupId;
    });
    if (!isReached)
        return GroupId;
    context.ui.say(`Opening port ${config.ssh_port} to ${cidrs.join(', ')}`);
    const rule = {
        IpProtocol: 'tcp',
        FromPort: config.ssh_port,
        ToPort: config.ssh_port,
        IpRanges: (0,aws_access/* unlessEmpty */.A)(cidrs.filter((cidr) => !cidr.includes(':')).map((CidrIp) => ({ CidrIp }))),
        Ipv6Ranges: (0,aws_access/* unlessEmpty */.A)(cidrs.filter((cidr) => cidr.includes(':')).map((CidrIpv6) => ({ CidrIpv6 }))),
    };
    await ec2.call('AuthorizeSecurityGroupIngress', { GroupId, IpPermissions: [rule] }, { outwait: service/* NOT_FOUND */.p2 });
    return GroupId;
}
async function sourceNetworks({ config, context }) {
    if (!config.temporary_security_group_source_public_ip) {
        return ((0,aws_access/* unlessEmpty */.A)(config.temporary_security_group_source_cidrs) ?? [
            config.ssh_interface === 'ipv6' ? '::/0' : '0.0.0.0/0',
        ]);
    }
    const address = (await (0,client/* readBody */.x8)(await (0,retry/* httpRequestWithRetries */.q)(ADDRESS_SERVICE, context))).toString().trim();
    if (!(0,external_node_net_.isIP)(address))
        throw new failure/* Failure */.HR(`${ADDRESS_SERVICE} did not answer with an address.`);
    return [`${address}/${(0,external_node_net_.isIP)(address) === 4 ? 32 : 128}`];
}

;// CONCATENATED MODULE: ./src/components/amazon/ebs/run.ts















async function ebsInputs(config, context) {
    const find = async () => (0,find_image.findImage)((0,api_ec2.ec2In)(await api_account.Account.open((0,access/* accessOf */.YK)(config), context)), undefined, config.source_ami_filter);
    return {
        base: config.source_ami ?? (await find()).ImageId,
        files: config.user_data_file === undefined ? [] : [config.user_data_file],
    };
}
async function runEbs(config, context) {
    const { step, ui } = context;
    const tunnel = config.ssh_interface === 'session_manager' ? await Promise.all(/* import() */[__webpack_require__.e(4736), __webpack_require__.e(3016)]).then(__webpack_require__.bind(__webpack_require__, 43016)) : undefined;
    tunnel?.requireSessionHelper(context.host);
    const account = await api_account.Account.open((0,access/* accessOf */.YK)(config), context);
    const { build, network, groups } = await step('Look up the source AMI and the network', async () => {
        const source = await (0,find_image.findImage)((0,api_ec2.ec2In)(account), config.source_ami, config.source_ami_filter);
        ui.say(`Found the source AMI: ${source.ImageId ?? ''} (${source.Name ?? ''})`);
        checkSource(source, config);
        const found = new EbsBuild(config, context, account, source);
        await checkDestinations(found);
        const place = await findNetwork(found);
        return { build: found, network: place, groups: await findSecurityGroups(found, place) };
    });
    const { key, instance } = await step('Launch the instance', async () => {
        const profile = await provideInstanceProfile(build);
        const pair = await provideKeyPair(build);
        const groupIds = groups.length > 0 ? groups : [await createSecurityGroup(build, network)];
        const isFresh = groups.length === 0 || pair.temporary !== undefined || profile !== config.iam_instance_profile;
        return {
            key: pair.temporary,
            instance: await launchInstance(build, { network, groupIds, keyName: pair.name, profile, isFresh }),
        };
    });
    const { InstanceId: id = '' } = instance;
    const port = await tunnel?.openSessionTunnel(build, id);
    const address = async () => {
        const host = port === undefined ? (config.ssh_host ?? addressOf(await describeInstance(build, id), build)) : '127.0.0.1';
        return host === undefined ? undefined : { host, port };
    };
    const connection = await (0,connect/* connectCommunicator */.S)(config, { address, temporaryKey: key }, context);
    await context.provision(connection.communicator, { ...connection.generated, ...build.generated(), ID: id });
    await connection.clearTemporaryKey();
    await step('Stop the instance', () => stopInstance(build, id));
    if (!config.skip_create_ami)
        return artifactOf(await createImages(build, id), build);
    ui.say('No AMI is made, since "skip_create_ami" is set.');
    return undefined;
}
function checkSource({ RootDeviceType, VirtualizationType, EnaSupport = false, SriovNetSupport }, config) {
    if (RootDeviceType === 'instance-store')
        throw new failure/* Failure */.HR(`The source AMI's root device is "${RootDeviceType}", and this builder needs "ebs".`);
    if ((config.ami_virtualization_type ?? VirtualizationType) !== VirtualizationType) {
        throw new failure/* Failure */.HR(`The source AMI is "${VirtualizationType ?? ''}", and this builder cannot change that.`);
    }
    if ((0,options_launch/* isSpot */.v7)(config) &&
        ((config.ena_support ?? EnaSupport) !== EnaSupport || (config.sriov_support && SriovNetSupport !== 'simple'))) {
        throw new failure/* Failure */.HR('A Spot instance cannot be stopped, so "ena_support" and "sriov_support" cannot differ from the source AMI.');
    }
}
function artifactOf(images, build) {
    const id = images.map((image) => `${image.region}:${image.id ?? ''}`).join(',');
    return {
        builderId: builder.AMI,
        id,
        description: `AMIs were created:\n${images.map((image) => `${image.region}: ${image.id ?? ''}\n`).join('')}`,
        files: [],
        details: (0,artifact/* detailsFromId */.A)(id),
        state: (key) => Promise.resolve(key === 'generated_data' ? build.generated() : undefined),
        async destroy() {
            for (const image of images)
                await (0,resources.removeResource)(image, build.account, { ui: build.context.ui, signal: new AbortController().signal });
        },
    };
}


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

/***/ 694:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   aj: () => (/* binding */ httpRequest),
/* harmony export */   ls: () => (/* binding */ ConnectionFailure),
/* harmony export */   x8: () => (/* binding */ readBody)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12061);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13160);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91505);






/** No answer came, or it broke off. */
class ConnectionFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    /** A phrase such as "the connection was refused". */
    problem;
    /** Whether another attempt could go better. */
    isTransient;
    constructor(url, cause) {
        const transient = TRANSIENT_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '');
        const problem = transient ?? LASTING_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '') ?? tlsProblem(cause);
        super(`Cannot reach ${url.origin}: ${problem}.`, { cause });
        this.problem = problem;
        this.isTransient = transient !== undefined || cause instanceof Silence;
    }
}
class Silence extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
const TRANSIENT_PROBLEMS = new Map([
    ['ECONNREFUSED', 'the connection was refused'],
    ['ECONNRESET', 'the connection was closed early'],
    ['EPIPE', 'the connection was closed early'],
    ['ETIMEDOUT', 'the connection timed out'],
    ['EHOSTUNREACH', 'there is no route to the host'],
    ['ENETUNREACH', 'the network is unreachable'],
    ['EAI_AGAIN', 'the name could not be looked up'],
]);
const LASTING_PROBLEMS = new Map([
    ['ENOTFOUND', 'there is no such host'],
    ['ENOENT', 'there is no such socket'],
]);
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|content-type|user-agent|range|if-.*|cache-control)$/i;
/** Resolves for any status. Throws `Failure`, or the signal's reason. */
async function httpRequest(address, options) {
    const { redirects = 10 } = options;
    let url = parseHttpUrl(address);
    let current = options;
    for (let followed = 0;; followed++) {
        const response = await send(url, current);
        const next = redirects === 0 ? undefined : redirectTarget(response);
        if (next === undefined)
            return response;
        response.body.destroy();
        if (followed === redirects)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${url.origin} redirected more than ${redirects} times.`);
        if (next.origin !== url.origin)
            current = withoutCredentials(current);
        if (response.status < 307 && current.method !== 'HEAD')
            current = { ...current, method: 'GET', body: undefined };
        url = next;
    }
}
/** Where a response sends us, if it is a redirect. */
function redirectTarget({ status, headers: { location }, url }) {
    return REDIRECT_STATUSES.has(status) && location !== undefined ? parseHttpUrl(location, url) : undefined;
}
/** The whole body, for answers that are meant to be small. */
async function readBody({ body, url }, maxBytes = 32 * 1024 * 1024) {
    const pieces = [];
    let total = 0;
    try {
        for await (const piece of body) {
            total += piece.length;
            if (total > maxBytes)
                break;
            pieces.push(piece);
        }
    }
    catch (error) {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === undefined ? error : new ConnectionFailure(url, error);
    }
    if (total > maxBytes)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The answer from ${url.origin} is larger than ${maxBytes} bytes.`);
    return Buffer.concat(pieces);
}
function parseHttpUrl(address, base) {
    const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    if (base !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${base.origin} redirected to something that is no HTTP address.`);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${String(address).replace(/\/\/.*@/, '//')}" is not an http:// or https:// address.`);
}
function withoutCredentials(options) {
    const headers = Object.entries(options.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
    const { ca, rejectUnauthorized = true } = options.tls ?? {};
    return { ...options, headers: Object.fromEntries(headers), tls: { ca, rejectUnauthorized }, socketPath: undefined };
}
function send(url, options) {
    const { host, signal, method = 'GET', timeoutMilliseconds = 60_000 } = options;
    signal.throwIfAborted();
    // The query is left out: signed addresses keep their credentials there.
    host.debug(`${method} ${url.origin}${url.pathname}`);
    const request = openRequest(url, options);
    return new Promise((resolve, reject) => {
        let body;
        const fail = (error) => {
            // Rejected here, since a request that still waits for a proxy reports nothing when it is destroyed.
            reject(error);
            (body ?? request).destroy(error);
        };
        const onAbort = () => fail(signal.reason);
        const onSilence = () => fail(new ConnectionFailure(url, new Silence(`it was silent for ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(timeoutMilliseconds)}`)));
        const timeout = Math.min(timeoutMilliseconds, 2 ** 31 - 1);
        const timer = setTimeout(onSilence, timeout).unref();
        signal.addEventListener('abort', onAbort, { once: true });
        request.on('close', () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', onAbort);
        });
        request.on('error', (error) => reject(new ConnectionFailure(url, error)));
        request.on('response', (response) => {
            clearTimeout(timer);
            request.setTimeout(timeout, onSilence);
            // A reader that comes later still sees the error; without a listener it would end the process.
            body = response.on('error', () => undefined);
            resolve({ status: response.statusCode ?? 0, headers: response.headers, url, body });
        });
        if (typeof options.body !== 'function') {
            request.end(options.body);
            return;
        }
        const source = options.body().on('error', fail);
        request.on('close', () => source.destroy());
        source.on('data', () => timer.refresh()).pipe(request);
    });
}
function openRequest(url, { host, method, headers = {}, body, tls, proxy, socketPath }) {
    const agent = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .agentThrough */ .r_)(socketPath === undefined ? (proxy ?? (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .proxyFor */ .iJ)(url, host.env)) : undefined, url, tls);
    const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()]);
    const allHeaders = {
        'user-agent': `Packwright/${_version_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKWRIGHT_VERSION */ .k}`,
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...Object.fromEntries(given.map(([name, values]) => [name, values.length === 1 ? values[0] : values])),
    };
    try {
        return (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_1___default()) : (node_http__WEBPACK_IMPORTED_MODULE_0___default())).request(url, { method, headers: allHeaders, agent, socketPath });
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot send a request to ${url.origin}: ${tlsProblem(error)}.`, { cause: error });
    }
}
/** OpenSSL wraps its reason in codes and the names of its own source files. */
function tlsProblem(error) {
    const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
    return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
}


/***/ }),

/***/ 89387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isTransient),
/* harmony export */   q: () => (/* binding */ httpRequestWithRetries)
/* harmony export */ });
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(694);


/** A server that asks for a longer wait is taken at its word, and its answer returned. */
const LONGEST_REQUESTED_WAIT = 60_000;
function isTransient({ status }) {
    return status === 429 || (status >= 500 && status !== 501);
}
/** `httpRequest`, repeated after a passing failure. The last answer is returned whatever its status. */
async function httpRequestWithRetries(url, options, policy = {}) {
    const { retries = 2, delayMilliseconds = (retry) => 250 * 2 ** retry, retriesAnswer = isTransient } = policy;
    for (let retry = 1; retry <= retries; retry++) {
        let wait;
        try {
            const response = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
            wait = requestedWait(response);
            if (!retriesAnswer(response) || (wait ?? 0) > LONGEST_REQUESTED_WAIT)
                return response;
            response.body.destroy();
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls && error.isTransient))
                throw error;
        }
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait ?? delayMilliseconds(retry), options.signal);
    }
    return (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
}
/** `Retry-After` is a number of seconds or a date. */
function requestedWait({ headers }) {
    const value = headers['retry-after'] ?? '';
    const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(milliseconds) ? undefined : Math.max(0, milliseconds);
}


/***/ }),

/***/ 62511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word for a POSIX shell, whatever the text holds. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ }),

/***/ 22523:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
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