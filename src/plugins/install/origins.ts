import { Failure } from '../../diagnostics/failure.js';
import { readBody, type HttpResponse } from '../../sdk/http/client.js';
import { httpRequestWithRetries } from '../../sdk/http/retry.js';
import { BINARY_PREFIX, pluginName } from '../requirement.js';
import type { Surroundings } from '../store/description.js';
import { API_VERSION, PLATFORM } from '../store/layout.js';
import { asRecord, asText, Fields } from '../wire/fields.js';

/** A place that releases of one plugin are downloaded from. */
export interface Origin {
  readonly name: string;
  /** In any order, and not all well-formed. */
  versions(): Promise<string[]>;
  release(version: string): { readonly folder: string; readonly checksums: string; readonly archive: string };
}

export interface OriginContext extends Surroundings {
  readonly githubToken: string | undefined;
}

const RELEASES_SITE = 'https://releases.hashicorp.com';
const GITHUB_API = 'https://api.github.com';
const MOST_PAGES = 100;

/** In the order to try them. */
export function originsOf(source: string, context: OriginContext): Origin[] {
  const repository = BINARY_PREFIX + pluginName(source);
  const mirror = context.host.env.PACKWRIGHT_PLUGIN_MIRROR;
  if (mirror) return [releasesSite(mirror.replace(/\/+$/, ''), repository, context)];
  const [site, owner = '', ...rest] = source.split('/');
  if (site !== 'github.com' || rest.length !== 1) {
    throw new Failure(
      'Only sources of the form github.com/OWNER/NAME can be downloaded. Use "plugins install -path", or set PACKWRIGHT_PLUGIN_MIRROR.',
    );
  }
  // The site knows plugins by name alone, so it would answer for a fork with HashiCorp's binary.
  return [
    ...(owner === 'hashicorp' ? [releasesSite(RELEASES_SITE, repository, context)] : []),
    github(owner, repository, context),
  ];
}

export function shownUrl(url: string | URL): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

/** Throws for any answer but success. */
export async function download(url: string, context: Surroundings): Promise<HttpResponse> {
  const response = await httpRequestWithRetries(url, context);
  if (response.status === 200) return response;
  response.body.destroy();
  throw new Failure(`${shownUrl(url)} answered with status ${response.status}.`);
}

async function jsonOf(response: HttpResponse): Promise<unknown> {
  const text = (await readBody(response)).toString();
  try {
    return JSON.parse(text);
  } catch {
    throw new Failure(`${shownUrl(response.url)} did not answer with JSON.`);
  }
}

function releasesSite(base: string, repository: string, context: Surroundings): Origin {
  if (!URL.canParse(base)) throw new Failure('PACKWRIGHT_PLUGIN_MIRROR is not a URL.');
  return {
    name: new URL(base).host,
    async versions() {
      const index = new Fields(await jsonOf(await download(`${base}/${repository}/index.json`, context)));
      return Object.values(asRecord(index.get('versions'))).map((entry) => asText(asRecord(entry).version));
    },
    release: (version) => ({
      folder: `${base}/${repository}/${version}/`,
      checksums: `${repository}_${version}_SHA256SUMS`,
      archive: `${repository}_${version}_${PLATFORM}.zip`,
    }),
  };
}

function github(owner: string, repository: string, context: OriginContext): Origin {
  const headers = {
    accept: 'application/vnd.github+json',
    ...(context.githubToken && { authorization: `Bearer ${context.githubToken}` }),
  };
  return {
    name: 'github.com',
    async versions() {
      const versions: string[] = [];
      let url: string | undefined = `${GITHUB_API}/repos/${owner}/${repository}/git/matching-refs/tags?per_page=100`;
      for (let page = 0; url?.startsWith(`${GITHUB_API}/`) && page < MOST_PAGES; page++) {
        const response = await httpRequestWithRetries(url, { ...context, headers });
        if (response.status !== 200) throw githubRefusal(response, `${owner}/${repository}`, context);
        const refs = await jsonOf(response);
        for (const ref of Array.isArray(refs) ? refs : [])
          versions.push(asText(asRecord(ref).ref).replace(/^refs\/tags\/v?/, ''));
        url = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
      }
      return versions;
    },
    release: (version) => ({
      folder: `https://github.com/${owner}/${repository}/releases/download/v${version}/`,
      checksums: `${repository}_v${version}_SHA256SUMS`,
      archive: `${repository}_v${version}_${API_VERSION}_${PLATFORM}.zip`,
    }),
  };
}

function githubRefusal(
  { status, headers, body }: HttpResponse,
  repository: string,
  { githubToken }: OriginContext,
): Failure {
  body.destroy();
  if (status === 404) return new Failure(`GitHub has no repository ${repository}.`);
  if (status === 401)
    return new Failure('GitHub refused the token in PACKER_GITHUB_API_TOKEN, or the "github-token" input.');
  const isLimit = status === 429 || headers['x-ratelimit-remaining'] === '0' || headers['retry-after'] !== undefined;
  if (!isLimit) return new Failure(`GitHub answered with status ${status} for ${repository}.`);
  const seconds = Number(headers['retry-after'] ?? Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
  const wait = seconds > 0 ? ` Try again in ${Math.ceil(seconds / 60)} minutes.` : '';
  return new Failure(
    `GitHub's rate limit is reached.${wait}${githubToken ? '' : ' A token in PACKER_GITHUB_API_TOKEN raises it.'}`,
  );
}
