import type { Value } from '../../hcl/values/value.js';
import type { ConfigureContext } from '../../sdk/component.js';
import type { Settings } from '../../sdk/schema/settings.js';

/** Masks the logins in a block's image and checksum URLs, because a diagnostic quotes the line and a plugin prints the URL. */
export function maskUrlLogins({ entries }: Settings, { addSecret }: Pick<ConfigureContext, 'addSecret'>): void {
  for (const option of ['iso_url', 'iso_urls', 'iso_checksum']) {
    const setting = entries.get(option);
    if (setting?.kind !== 'value') continue;
    for (const address of stringsIn(setting.value)) {
      // The `@` is part of the secret, so that a login such as `packer:packer` is not masked in unrelated text.
      for (const [login] of address.matchAll(/(?<=:\/\/)(?:[^/?#]+@|[^/?#:]*:(?!\d+\/)[^@]*@)/g)) addSecret(login);
    }
  }
}

function stringsIn(value: Value): string[] {
  if (value.kind === 'sequence') return value.items.flatMap(stringsIn);
  return value.kind === 'string' ? [value.value] : [];
}
