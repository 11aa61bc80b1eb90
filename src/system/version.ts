export const PACKWRIGHT_VERSION = '0.1.0';

/** The Packer release that we stand in for: what `required_version` and plugins see. */
export const PACKER_VERSION = '1.16.0';
