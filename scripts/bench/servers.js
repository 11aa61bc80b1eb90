import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

/** Relays to a loopback port, holding everything back for half a round trip each way. */
export function slowLink(port, roundTripMilliseconds) {
  const later = (work) => setTimeout(work, roundTripMilliseconds / 2);
  return listen(
    net.createServer({ noDelay: true }, (near) => {
      const far = net.connect({ port, host: '127.0.0.1', noDelay: true });
      for (const [from, to] of [
        [near, far],
        [far, near],
      ]) {
        from.on('data', (chunk) => later(() => to.write(chunk))).on('close', () => later(() => to.end()));
        from.on('error', () => to.destroy());
      }
    }),
  );
}

/** Accepts every call of the Vagrant Cloud API, and drops the box. */
export function boxSink() {
  return listen(
    http.createServer((request, response) =>
      request
        .resume()
        .on('end', () => response.end(JSON.stringify({ upload_path: `http://${request.headers.host}/box` }))),
    ),
  );
}
