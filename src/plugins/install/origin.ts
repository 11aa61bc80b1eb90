import { Failure } from '../../diagnostics/failure.js';
import { readBody, type HttpResponse } from '../../system/http/client.js';
import { httpRequestWithRetries } from '../../system/http/retry.js';
import type { PluginStoreContext } from '../store/description.js';

/** A place that releases of one plugin are downloaded from. */
export interface Origin {
  readonly name: string;
  /** The published versions, in any order. Some may not be valid version numbers. */
  versions(): Promise<string[]>;
  release(version: string): { readonly folder: string; readonly checksums: string; readonly archive: string };
}

export interface OriginContext extends PluginStoreContext {
  readonly githubToken: string | undefined;
}

export function shownUrl(url: string | URL): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

export class NotFound extends Failure {}

/** Throws for any answer but success. */
export async function download(url: string, context: PluginStoreContext): Promise<HttpResponse> {
  const response = await httpRequestWithRetries(url, context);
  if (response.status === 200) return response;
  response.body.destroy();
  const message = `${shownUrl(url)} answered with status ${response.status}.`;
  throw response.status === 404 ? new NotFound(message) : new Failure(message);
}

export async function jsonOf(response: HttpResponse): Promise<unknown> {
  const text = (await readBody(response)).toString();
  try {
    return JSON.parse(text);
  } catch {
    throw new Failure(`${shownUrl(response.url)} did not answer with JSON.`);
  }
}
