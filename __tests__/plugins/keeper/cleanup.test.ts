import { expect, it } from 'vitest';
import { requireNothingLeft } from '../../../src/plugins/keeper/cleanup.js';

const machine = { kind: 'docker-container', record: {}, description: 'container c1', isOnlyResource: true };

function check(ending: 'returned' | 'unknown', outcome: 'removed' | 'not-found') {
  const context = { signal: new AbortController().signal } as never;
  return requireNothingLeft({ ending, cleanupErrors: [], lastMessages: [] }, machine, context, async () => outcome);
}

it('takes a checked removal of the only resource as proof, however the plugin ended', async () => {
  await expect(check('unknown', 'removed')).resolves.toBeUndefined();
});

it('takes a clean end of the plugin as proof when the machine is merely not found', async () => {
  await expect(check('returned', 'not-found')).resolves.toBeUndefined();
});

it('has no proof when the plugin was killed and the machine is merely not found', async () => {
  await expect(check('unknown', 'not-found')).rejects.toThrow('The container c1 was not found, but it is not known');
});
