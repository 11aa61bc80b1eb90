/** The tag that gives a temporary resource the name that it has in the journal. */
export const RESOURCE_TAG = 'packwright:resource';

/** These names are stored in journals. */
export type ResourceType = 'instance' | 'security group' | 'key pair' | 'instance profile' | 'AMI';

/** Something in AWS that a build makes. Until `id` is known, it is found by `name`. */
export type Resource = {
  readonly type: ResourceType;
  readonly region: string;
  readonly name: string;
  readonly id?: string | undefined;
  /** When it was asked for, in milliseconds since 1970. */
  readonly askedAt?: number | undefined;
  /**
   * Where the user chose the name, somebody else's resource may have it too, and this value identifies ours. For a
   * key pair it is the value of `RESOURCE_TAG`. For an image it is the id of the instance or image it is made from.
   * For an instance it is the id of its AMI, which narrows the search for its client token.
   */
  readonly mark?: string | undefined;
  /** For a key pair: our own tags were refused, so it does not carry `mark`. */
  readonly isUntagged?: boolean | undefined;
  /** For an instance: the devices that it is launched with. A volume on any other device is not ours. */
  readonly devices?: readonly string[] | undefined;
  /** For an instance: the volumes on those devices, once it runs. */
  readonly volumes?: readonly string[] | undefined;
  /** For an image: the user's own snapshots that it refers to. They are never deleted. */
  readonly spared?: readonly string[] | undefined;
};
