// Node's own fetch ignores HTTP_PROXY, HTTPS_PROXY and NO_PROXY.
import { BlockList, isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { firstSet } from './environment.js';
import { LeveretError } from './errors.js';

function inSubnet(host: string, network: string, bits: number): boolean {
  const family = isIP(network) === 4 ? 'ipv4' : 'ipv6';
  if (!isIP(host) || isIP(host) !== isIP(network) || bits > (family === 'ipv4' ? 32 : 128)) return false;
  const subnet = new BlockList();
  subnet.addSubnet(network, bits, family);
  return subnet.check(host, family);
}

/** As in curl and GitHub's runner, a name covers its subdomains. The proxy libraries for Node do not agree. */
function exempts(entry: string, url: URL): boolean {
  const unbracketed = (name: string): string => name.replace(/^\[|\]$/g, '');
  const host = unbracketed(url.hostname).replace(/\.$/, '');
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (network) return inSubnet(host, network, Number(bits));
  const [, name = entry, port] = isIP(entry) ? [] : (/^(.+):(\d+)$/.exec(entry) ?? []);
  if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const domain = unbracketed(name).replace(/^\*?\.|\.$/g, '');
  return domain === '*' || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

/** The proxy that a request for `url` goes through, if any. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): string | undefined {
  const name = `${url.protocol.replace(':', '')}_proxy`;
  const proxy = firstSet(env, name, name.toUpperCase())?.trim();
  const exemptions = (firstSet(env, 'no_proxy', 'NO_PROXY') ?? '').toLowerCase().split(/[\s,]+/);
  if (!proxy || exemptions.some((entry) => entry && exempts(entry, url))) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  // The value may hold a password, so it is not shown.
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new LeveretError(
      `${name.toUpperCase()} is not the address of an HTTP proxy. Write it like http://HOST:PORT, or add ${url.hostname} to NO_PROXY.`,
    );
  return address;
}

const dispatchers = new Map<string, Dispatcher>();

export async function fetchThrough(proxy: string, url: URL, init: RequestInit): Promise<Response> {
  const undici = (await import('undici')).default;
  // Many proxies open tunnels to port 443 alone, so plain HTTP is forwarded instead.
  const dispatcher = dispatchers.get(proxy) ?? new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
  dispatchers.set(proxy, dispatcher);
  // A dispatcher fits only the fetch of its own version, which knows nothing of Node's own classes.
  const options = { ...init, headers: [...new Headers(init.headers)], dispatcher };
  const reply = await undici.fetch(url, options);
  const { status, statusText } = reply;
  const body = await reply.arrayBuffer();
  const response = new Response(body.byteLength > 0 ? body : null, { status, statusText, headers: [...reply.headers] });
  return Object.defineProperty(response, 'url', { value: reply.url });
}
