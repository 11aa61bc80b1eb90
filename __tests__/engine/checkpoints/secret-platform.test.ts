import { expect, test, vi } from 'vitest';
import { resumableProject, templateOf } from '../../support/resumable-builder.js';
import { block, shell } from '../../support/templates.js';

// QEMU's `vm_name` is no part of a key. If the guest is given it, the builder names it in the checkpoint's platform.
test.each([
  { name: 'is not offered to the cache if a secret is in its platform', vmName: 'web-Zq7secret', offers: 0 },
  { name: 'is offered to the cache otherwise', vmName: 'web', offers: 1 },
])('a checkpoint $name', async ({ vmName, offers }) => {
  const template = block('variable "token"', { sensitive: true }) + templateOf(shell('a'));
  const cache = { fetch: () => Promise.resolve(undefined), offer: vi.fn() };
  const { ok } = await resumableProject({ 'main.pkr.hcl': template }).run({
    resuming: { cache },
    platform: { vm_name: vmName },
    env: { PKR_VAR_token: 'Zq7secret' },
  });
  expect([ok, cache.offer.mock.calls.length]).toEqual([true, offers]);
});
