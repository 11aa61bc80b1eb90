/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */

export interface Version {
  /** The numbers between the dots, as many as were written. */
  readonly segments: readonly bigint[];
  /** Empty for a release. */
  readonly prerelease: string;
}

type Operator = '=' | '!=' | '>' | '>=' | '<' | '<=' | '~>';

/** Every clause must hold. */
export type Constraint = readonly { readonly operator: Operator; readonly version: Version }[];

const LABELS = String.raw`[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(
  String.raw`^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`,
);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;

/** Build metadata is accepted and dropped, since it plays no part in ordering. */
export function parseVersion(text: string): Version | undefined {
  const [, segments, numbered, named] = VERSION.exec(text) ?? [];
  if (segments === undefined) return undefined;
  return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}

/** Undefined for malformed text, the empty string included. */
export function parseConstraint(text: string): Constraint | undefined {
  const clauses: Constraint[number][] = [];
  for (const clause of text.split(',').map((part) => part.trim())) {
    const operator = OPERATOR.exec(clause)?.[0] as Operator | undefined;
    const version = parseVersion(clause.slice(operator?.length).trim());
    if (version === undefined) return undefined;
    clauses.push({ operator: operator ?? '=', version });
  }
  return clauses;
}

/** False for a malformed version. */
export function satisfies(version: string, constraint: Constraint): boolean {
  const parsed = parseVersion(version);
  return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}

export function compareVersions(a: Version, b: Version): number {
  return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}

function holds(version: Version, operator: Operator, bound: Version): boolean {
  const order = compareVersions(version, bound);
  // A range matches a prerelease only if its bound is a prerelease of the same version.
  const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
  switch (operator) {
    case '=':
      return order === 0;
    case '!=':
      return order !== 0;
    case '>':
      return inReach && order > 0;
    case '>=':
      return inReach && order >= 0;
    case '<':
      return inReach && order < 0;
    case '<=':
      return inReach && order <= 0;
    case '~>':
      return inReach && order >= 0 && sharesPinnedPart(version, bound);
  }
}

function sharesPinnedPart(version: Version, bound: Version): boolean {
  if (bound.prerelease !== '' && version.prerelease === '') return false;
  return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}

function compareSegments(a: Version, b: Version): number {
  for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
    const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
    if (order !== 0) return order;
  }
  return 0;
}

function comparePrereleases(a: string, b: string): number {
  if (a === '' || b === '') return Number(a === '') - Number(b === '');
  const left = a.split('.');
  const right = b.split('.');
  for (const [index, label] of left.entries()) {
    const other = right[index];
    const order = other === undefined ? 1 : compareLabels(label, other);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Numeric labels are ordered by value, and come before all other labels. */
function compareLabels(a: string, b: string): number {
  const aIsNumber = /^\d+$/.test(a);
  const bIsNumber = /^\d+$/.test(b);
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}

function compare<T extends bigint | string>(a: T, b: T): number {
  return Number(a > b) - Number(a < b);
}
