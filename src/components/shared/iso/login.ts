import { unescape } from 'node:querystring';
import type { Value } from '../../../hcl/values/value.js';
import type { ConfigureContext, LookupContext } from '../../../sdk/component.js';
import type { Settings } from '../../../sdk/schema/settings.js';
import type { HttpResponse } from '../../../system/http/client.js';
import { httpRequestWithRetries } from '../../../system/http/retry.js';
import { netrcLogin } from './netrc.js';

/** Sends a GET request with the login that the URL holds, or else with the one in the user's netrc file. */
export function getWithLogin(
  address: string,
  context: LookupContext,
  headers: Readonly<Record<string, string>> = {},
): Promise<HttpResponse> {
  const url = new URL(address);
  const hasLogin = url.username !== '' || url.password !== '';
  const login = hasLogin ? `${unescape(url.username)}:${unescape(url.password)}` : netrcLogin(url, context.host);
  // As a header, the login follows a redirect within the same origin and no other.
  url.username = '';
  url.password = '';
  const authorization = login !== undefined && { authorization: `Basic ${Buffer.from(login).toString('base64')}` };
  return httpRequestWithRetries(url, { ...context, headers: { ...headers, ...authorization } });
}

/** Masks the logins in a block's image and checksum URLs, because a diagnostic quotes the line of the template. */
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
