// The AWS SDK's own sources of credentials. They read the environment of the process for themselves.
import { Readable } from 'node:stream';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { parseKnownFiles } from '@smithy/core/config';
import { patientFetch } from '../host/http.js';

interface SdkRequest {
  method: string;
  protocol: string;
  hostname: string;
  port?: number;
  path: string;
  query?: Record<string, string>;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

/** The SDK's own handler ignores proxies. This one serves STS and SSO; the metadata services are asked directly. */
async function handle({ method, protocol, hostname, port, path, query, headers, body }: SdkRequest): Promise<object> {
  const url = new URL(`${protocol}//${hostname}${port ? `:${String(port)}` : ''}${path}`);
  url.search = new URLSearchParams(query).toString();
  const reply = await patientFetch({ rateLimitMs: 1000 })(url, { method, headers, body: body ?? null });
  const stream = Readable.from([Buffer.from(await reply.arrayBuffer())]);
  return { response: { statusCode: reply.status, headers: Object.fromEntries(reply.headers), body: stream } };
}

export async function readProfile(name: string): Promise<Record<string, string | undefined> | undefined> {
  return (await parseKnownFiles({ ignoreCache: true }))[name];
}

/** Profiles, a web identity, a container's role and an instance's role, in that order. */
export function providerChain(region: string): ReturnType<typeof defaultProvider> {
  // The warning is about later versions of the SDK, and ours is bundled.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  return defaultProvider({ ignoreCache: true, clientConfig: { region, requestHandler: { handle } } });
}
