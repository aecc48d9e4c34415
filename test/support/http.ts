import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen } from './project.js';

export interface Request {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** "METHOD /path". */
  line: string;
  json(): any;
}

export type Reply = [status: number, body?: object | Buffer | string, headers?: Record<string, string>];

/** A server on loopback whose faults a test can switch on. */
export abstract class FakeService {
  url = '';
  readonly requests: string[] = [];
  /** Answers in the service's place when it returns something. "cut" breaks the reply off. */
  interfere: (request: Request, proceed: () => Reply) => Reply | 'cut' | undefined | Promise<Reply | undefined> = () =>
    undefined;

  async start() {
    this.url = await listen(
      createServer(async (incoming, response) => {
        const [url, body, method] = [
          new URL(incoming.url ?? '', this.url),
          await buffer(incoming),
          incoming.method ?? '',
        ];
        const request = {
          method,
          url,
          body,
          headers: incoming.headers,
          line: `${method} ${decodeURIComponent(url.pathname)}`,
          json: () => JSON.parse(body.toString() || '{}'),
        };
        this.requests.push(request.line);
        send(response, (await this.interfere(request, () => this.answer(request))) ?? this.answer(request));
      }),
    );
    return this;
  }

  protected abstract answer(request: Request): Reply;
}

function send(response: ServerResponse, reply: Reply | 'cut') {
  if (reply === 'cut') {
    response
      .writeHead(200, { 'content-length': '1000', 'content-type': 'application/json' })
      .write('[', () => response.destroy());
    return;
  }
  const [status, body = '', headers = {}] = reply;
  const raw = typeof body === 'string' || Buffer.isBuffer(body);
  const bytes = Buffer.from(raw ? body : JSON.stringify(body));
  response
    .writeHead(status, {
      'content-type': raw ? 'application/zip' : 'application/json',
      'content-length': bytes.length,
      ...headers,
    })
    .end(bytes);
}
