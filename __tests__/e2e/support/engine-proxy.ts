import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { httpServer } from '../../support/servers.js';
import { dockerEnv } from './docker.js';

export interface EngineAnswer {
  status: number;
  headers?: http.IncomingHttpHeaders;
  body: Buffer | string;
}

/** `call` is the method and the path with no API version, such as `DELETE /containers/abc`. */
type Intercept = (call: string, forward: () => Promise<EngineAnswer>) => Promise<EngineAnswer> | EngineAnswer;

/** Stands before the rig's engine and may change its answers. It cannot carry `docker exec`. */
export async function engineProxy() {
  const proxy = { calls: [] as string[], intercept: ((_call, forward) => forward()) as Intercept };
  const socketPath = dockerEnv.DOCKER_HOST.replace('unix://', '');
  const { port } = await httpServer(async (request, response) => {
    const { method, url: path, headers } = request;
    const call = `${method} ${path!.replace(/^\/v[\d.]+|\?.*/g, '')}`;
    proxy.calls.push(call);
    // The engine begins this answer at once and ends it with the container, and the client waits for its beginning.
    if (call.endsWith('/wait')) return void response.writeHead(200).flushHeaders();
    const forward = async () => {
      const answer = await new Promise<http.IncomingMessage>((resolve, reject) => {
        request.pipe(http.request({ socketPath, method, path, headers, agent: false }, resolve).on('error', reject));
      });
      return { status: answer.statusCode!, headers: answer.headers, body: await buffer(answer) };
    };
    const answer = await proxy.intercept(call, forward);
    const kept = Object.entries(answer.headers ?? {}).filter(([name]) => !/length|encoding|connection/.test(name));
    response.writeHead(answer.status, { 'content-type': 'application/json', ...Object.fromEntries(kept) });
    response.end(answer.body);
  });
  return Object.assign(proxy, { env: { ...dockerEnv, DOCKER_HOST: `tcp://127.0.0.1:${port}` } });
}
