import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { onTestFinished } from 'vitest';

/** Listens on a free loopback port until the test ends. */
export async function listen(server: net.Server) {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const dropAll = () => sockets.forEach((socket) => socket.destroy());
  const close = () => {
    dropAll();
    server.close();
  };
  onTestFinished(close);
  return { port: (server.address() as net.AddressInfo).port, dropAll, close };
}

export async function httpServer(handler: http.RequestListener) {
  const requests: http.IncomingMessage[] = [];
  const listening = await listen(http.createServer(handler).on('request', (request) => requests.push(request)));
  return { ...listening, requests, url: `http://127.0.0.1:${listening.port}` };
}

export async function freePort() {
  const { port, close } = await listen(net.createServer());
  close();
  return port;
}
