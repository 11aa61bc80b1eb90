import { buffer } from 'node:stream/consumers';
import { packwright } from './cli.js';
import { makeProject } from './project.js';
import { httpServer } from './servers.js';
import { oneBuild } from './templates.js';

export interface Request {
  action: string;
  region: string;
  form: URLSearchParams;
  /** The path of the URL, by which a test can tell two endpoints apart. */
  path: string;
  /** Counts the requests for this action, from 1. */
  nth: number;
}

/** The content of a good answer, an error, or `drop` to reset the connection. */
export type Reply = string | { status: number; code: string; message?: string };

export const instanceIn = (state: string, more = '') =>
  `<reservationSet><item><instancesSet><item><instanceId>i-1</instanceId>
    <instanceState><name>${state}</name></instanceState>${more}</item></instancesSet></item></reservationSet>`;

export const imageItem = (id: string, more = '<imageState>available</imageState>') =>
  `<item><imageId>${id}</imageId>${more}</item>`;

/**
 * Just enough of EC2, IAM and STS for one `amazon-ebs` build, and far quicker than moto. `override` may answer a
 * request; where it gives undefined, the request succeeds.
 */
export async function ec2StandIn(override: (request: Request) => Reply | undefined = () => undefined) {
  const requests: Request[] = [];
  const sent = (action: string) => requests.filter((request) => request.action === action);
  let state = 'running';
  const gone = new Set<string>();

  function usualReply({ action, form, region }: Request): Reply {
    const imageId = form.get('ImageId.1');
    switch (action) {
      case 'DescribeImages':
        return `<imagesSet>${imageId === null || gone.has(imageId) ? '' : imageItem(imageId)}</imagesSet>`;
      case 'CreateImage':
      case 'CopyImage':
        return `<imageId>ami-${action === 'CopyImage' ? region : 'made'}</imageId>`;
      case 'DeregisterImage':
        gone.add(form.get('ImageId')!);
        return '';
      case 'CreateSecurityGroup':
        return '<groupId>sg-1</groupId>';
      case 'RunInstances':
        return '<instancesSet><item><instanceId>i-1</instanceId></item></instancesSet>';
      case 'StopInstances':
      case 'TerminateInstances':
        state = action === 'StopInstances' ? 'stopped' : 'terminated';
        return '';
      case 'DescribeInstances':
        return instanceIn(state);
      case 'GetRole':
        return { status: 404, code: 'NoSuchEntity' };
      case 'GetInstanceProfile':
        return sent('DeleteInstanceProfile').length > 0 ? { status: 404, code: 'NoSuchEntity' } : '';
      default:
        return '';
    }
  }

  const { url } = await httpServer(async (incoming, response) => {
    const form = new URLSearchParams((await buffer(incoming)).toString());
    const [, region, service] = /Credential=[^/]+\/\d+\/([^/]+)\/([^/]+)/.exec(incoming.headers.authorization!)!;
    const action = form.get('Action') ?? String(incoming.headers['x-amz-target']).split('.')[1];
    const request = { action, region, form, path: incoming.url!, nth: sent(action).length + 1 };
    requests.push(request);
    const reply = override(request) ?? usualReply(request);
    if (reply === 'drop') return void incoming.socket.destroy();
    // Tests move the clock, and the SDK would retry whatever fails while its time differs from the server's.
    response.sendDate = false;
    response.statusCode = typeof reply === 'string' ? 200 : reply.status;
    response.end(bodyOf(service, action, reply));
  });

  const env = {
    AWS_ENDPOINT_URL: url,
    AWS_ACCESS_KEY_ID: 'dummy-id',
    AWS_SECRET_ACCESS_KEY: 'dummy-secret',
    AWS_REGION: 'us-east-1',
    AWS_POLL_DELAY_SECONDS: '0.001',
  };
  const projectOf = (options: object = {}, blocks = '') => {
    const source = { source_ami: 'ami-source', instance_type: 't3.micro', ami_name: 'made', communicator: 'none' };
    const all = { ...source, skip_region_validation: true, ...options };
    return makeProject({ 'main.pkr.hcl': oneBuild('amazon-ebs', all, '', blocks) });
  };
  const build = (options: object = {}, blocks = '', moreEnv: Record<string, string> = {}) =>
    packwright(projectOf(options, blocks), ['build', '.'], { env: { ...env, ...moreEnv } });
  return { url, env, requests, sent, projectOf, build };
}

function bodyOf(service: string, action: string, reply: Reply) {
  if (service === 'ssm')
    return typeof reply === 'string' ? reply || '{}' : JSON.stringify({ __type: reply.code, message: reply.message });
  if (typeof reply === 'string') {
    const content = service === 'ec2' ? reply : `<${action}Result>${reply}</${action}Result>`;
    return `<${action}Response>${content}</${action}Response>`;
  }
  const error = `<Error><Code>${reply.code}</Code><Message>${reply.message ?? 'injected'}</Message></Error>`;
  return service === 'ec2'
    ? `<Response><Errors>${error}</Errors></Response>`
    : `<ErrorResponse>${error}</ErrorResponse>`;
}
