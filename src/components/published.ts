import type { ArtifactChecks } from '../sdk/component.js';
import type { PluginBlock } from '../sdk/official-plugin.js';
import { officialSource } from './registry.js';

const CHECKS = new Map<string, (type: string, block: PluginBlock) => Promise<ArtifactChecks>>([
  [
    officialSource('docker'),
    async (type, block) => (await import('./docker/published.js')).checksOfDockerPlugin(type, block),
  ],
  [
    officialSource('amazon'),
    async (_type, block) => (await import('./amazon/published.js')).checksOfAmazonPlugin(block),
  ],
]);

/** Whether we can check the artifacts of the plugin from `source`. */
export function hasChecks(source: string): boolean {
  return CHECKS.has(source);
}

/** The built-ins' checks of earlier artifacts, for a block that an official plugin runs. Other plugins have none. */
export async function checksOfOfficialPlugin(
  source: string,
  type: string,
  block: PluginBlock,
): Promise<ArtifactChecks> {
  return (await CHECKS.get(source)?.(type, block)) ?? {};
}
