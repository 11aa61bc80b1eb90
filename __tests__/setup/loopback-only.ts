import http from 'node:http';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';

const LOOPBACK = /^(127\.0\.0\.1|localhost|\[?::1\]?)(:\d+)?$/;

/** Takes the arguments of `http.request`, where a host in the options wins over that of the URL. */
function goesToLoopback([first, second]: unknown[]) {
  const hasUrl = typeof first === 'string' || first instanceof URL;
  const options = (hasUrl ? second : first) as http.RequestOptions | undefined;
  const host = options?.hostname ?? (hasUrl ? new URL(first).hostname : options?.host);
  return LOOPBACK.test(host ?? '');
}

const clients = [http, https].map((client) => ({ client, nodeRequest: client.request }));
// Importing nock replaces `request`, so Node's own must be taken first.
const { default: nock } = await import('nock');
nock.disableNetConnect();
nock.enableNetConnect(LOOPBACK);

// nock would let these requests through too, but it parses and copies each one, which is slow.
for (const { client, nodeRequest } of clients) {
  const nockRequest = client.request;
  client.request = (...args: unknown[]) => {
    const isDirect = goesToLoopback(args) && nock.activeMocks().length === 0;
    return Reflect.apply(isDirect ? nodeRequest : nockRequest, client, args);
  };
}
// Without this, modules that imported node:http before it was patched would go round the block.
syncBuiltinESMExports();
