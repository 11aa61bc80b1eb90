import { unescape } from 'node:querystring';
import type { LookupContext } from '../../../sdk/component.js';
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
