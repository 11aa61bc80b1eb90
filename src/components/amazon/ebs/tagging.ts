import type { ResourceType, TagSpecification } from '@aws-sdk/client-ec2';
import { unlessEmpty } from '../../../system/aws/access.js';
import { AwsFailure } from '../api/service.js';
import type { Tag } from '../options/tags.js';

/** AWS refuses these for a request's tags alone, although the same request may pass with fewer tags. */
const TAGS_REFUSED = /^(?:TagPolicyViolation|TagLimitExceeded)/;

export function tagSpecifications(tags: readonly Tag[], ...types: ResourceType[]): TagSpecification[] {
  const Tags = unlessEmpty(tags);
  return Tags === undefined ? [] : types.map((ResourceType) => ({ ResourceType, Tags }));
}

/** A denial does not say reliably whether the tags caused it. Only a request with fewer tags can tell. */
export function mayBeDueToTags(error: unknown): error is AwsFailure {
  return error instanceof AwsFailure && (error.isDenial || TAGS_REFUSED.test(error.code));
}

/** Runs `fallback`, which asks for fewer tags, if AWS may have refused `preferred` for its tags. */
export async function withFewerTagsIfRefused<T>(preferred: () => Promise<T>, fallback: () => Promise<T>): Promise<T> {
  try {
    return await preferred();
  } catch (error) {
    if (!mayBeDueToTags(error)) throw error;
    return fallback();
  }
}
