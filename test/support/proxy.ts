import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { listen } from './project.js';

/** A forward proxy that wants a password, and connects to nothing but loopback. `seen` has a line for each request. */
export async function startProxy() {
  const seen: string[] = [];
  const admits = (authorization: string | undefined, host: string) =>
    authorization === `Basic ${btoa('runner:p@ss')}` && host === '127.0.0.1';
  const server = createServer((incoming, response) => {
    const url = new URL(incoming.url ?? '');
    const { 'proxy-authorization': authorization, ...headers } = incoming.headers;
    if (!admits(authorization, url.hostname)) return void response.writeHead(407).end();
    seen.push(`${incoming.method} ${url.origin}`);
    const onward = request(url, { method: incoming.method, headers, agent: false }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', ({ url = '', headers }, socket) => {
    const [host, port] = url.split(':');
    socket.on('error', () => {});
    if (!admits(headers['proxy-authorization'], host)) return void socket.end('HTTP/1.1 407 No\r\n\r\n');
    seen.push(`CONNECT ${url}`);
    const onward = connect(Number(port), host, () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    }).on('error', () => socket.destroy());
  });
  return { seen, url: (await listen(server)).replace('//', '//runner:p%40ss@') };
}
