import type { ArtifactChecks } from '../sdk/component.js';
import type { PluginBlock } from '../sdk/official-plugin.js';
import { officialSource } from './registry.js';

/** The built-ins' checks of earlier artifacts, for a block that an official plugin runs. Other plugins have none. */
export async function checksOfOfficialPlugin(
  source: string,
  type: string,
  block: PluginBlock,
): Promise<ArtifactChecks> {
  if (source === officialSource('docker')) {
    const { checksOfDockerPlugin } = await import('./docker/published.js');
    return checksOfDockerPlugin(type, block);
  }
  if (source === officialSource('amazon')) {
    const { checksOfAmazonPlugin } = await import('./amazon/published.js');
    return checksOfAmazonPlugin(block);
  }
  return {};
}
