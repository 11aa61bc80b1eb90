import { Failure } from '../../diagnostics/failure.js';
import type { HttpResponse } from '../../system/http/client.js';
import { httpRequestWithRetries, isTransient } from '../../system/http/retry.js';
import { API_VERSION, PLATFORM } from '../store/layout.js';
import { asRecord, asText } from '../wire/fields.js';
import { jsonOf, type Origin, type OriginContext } from './origin.js';

const GITHUB_API = 'https://api.github.com';
const MOST_PAGES = 100;
const LIMIT_STATUSES = [403, 429];

export function github(owner: string, repository: string, context: OriginContext): Origin {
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
        const response = await httpRequestWithRetries(url, { ...context, headers }, { retriesAnswer });
        if (response.status !== 200) throw await refusal(response, `${owner}/${repository}`, context);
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

/** GitHub may ban a client that asks again while it is limited, so we retry only when it says how long to wait. */
function retriesAnswer(response: HttpResponse): boolean {
  return LIMIT_STATUSES.includes(response.status) ? 'retry-after' in response.headers : isTransient(response);
}

async function refusal(response: HttpResponse, repository: string, { githubToken }: OriginContext): Promise<Failure> {
  const { status } = response;
  const reason = await jsonOf(response).then(
    (answer) => asText(asRecord(answer).message),
    () => '',
  );
  if (status === 404) return new Failure(`GitHub has no repository ${repository}.`);
  if (status === 401)
    return new Failure('GitHub refused the token in PACKER_GITHUB_API_TOKEN, or the "github-token" input.');
  const seconds = secondsLimited(response, reason);
  if (seconds === undefined)
    return new Failure(`GitHub answered with status ${status} for ${repository}${reason ? `: ${reason}` : '.'}`);
  const wait = seconds > 60 ? `${Math.ceil(seconds / 60)} minutes` : 'a minute';
  const advice = githubToken ? '' : ' A token in PACKER_GITHUB_API_TOKEN raises it.';
  return new Failure(`GitHub's rate limit is reached. Try again in ${wait}.${advice}`);
}

/** A secondary limit may come with no header at all, and then lasts a minute. */
function secondsLimited({ status, headers }: HttpResponse, reason: string): number | undefined {
  if (!LIMIT_STATUSES.includes(status)) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0') return Number(headers['x-ratelimit-reset']) - Date.now() / 1000;
  return status === 429 || /rate limit/i.test(reason) ? 60 : undefined;
}
