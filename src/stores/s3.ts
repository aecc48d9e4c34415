import { createHash } from 'node:crypto';
import * as z from 'zod';
import { LeveretError } from '../host/errors.js';
import { patientFetch } from '../host/http.js';
import { findAwsAccount, type AwsAccount } from './aws-account.js';
import type { Blobs } from './store.js';

const Listing = z.object({
  ListBucketResult: z.object({
    Contents: z.array(z.object({ Key: z.string() })).default([]),
    IsTruncated: z.string().optional(),
    NextContinuationToken: z.string().optional(),
  }),
});

/** A named endpoint gets path-style addresses, which every S3-compatible server understands. */
export function bucketUrl(bucket: string, { region, endpoint }: Omit<AwsAccount, 'credentials'>): string {
  if (endpoint) return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
  return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
}

const element = (name: string, xml: string): string | undefined => new RegExp(`<${name}>([\\w-]+)<`).exec(xml)?.[1];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoder leaves &#39; alone, which is how some servers write a quote in a key. */
const decodeEntities = (text: string): string =>
  text.replace(
    /&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/g,
    (_, code: string | undefined, name: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''),
  );

/** S3 answers a wrong region with 301 or 400, and names the right one in a header or in the body. */
function explainRefusal({ status, headers }: Response, xml: string, { region, credentials }: AwsAccount): string {
  const code = element('Code', xml) ?? '';
  const actual = /^[\w-]+$/.exec(headers.get('x-amz-bucket-region') ?? '')?.[0] ?? element('Region', xml);
  const answer = `the bucket answered ${String(status)} ${code}`.trim();
  if (actual && actual !== region)
    return `the bucket is in the region ${actual}, not ${region}; set AWS_REGION=${actual}`;
  if (status === 301 || code === 'IllegalLocationConstraintException')
    return `the bucket is not in the region ${region}; set AWS_REGION to its own`;
  if (code === 'NoSuchBucket') return `${answer}; create it, or check its name in store`;
  if (code === 'RequestTimeTooSkewed') return `${answer}; set this machine's clock`;
  if (status !== 403) return answer;
  return credentials
    ? `${answer}; check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or the profile or role, and the bucket's policy`
    : `${answer}, and no AWS credentials were found; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or give the job a role`;
}

export function s3Blobs(location: string, env: NodeJS.ProcessEnv): Blobs {
  const [, bucket = '', folder = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/i.exec(location) ?? [];
  if (!bucket) throw new LeveretError(`store: "${location}" is not a bucket. Write s3://BUCKET or s3://BUCKET/PREFIX.`);
  const root = folder ? `${folder}/` : '';
  // AWS asks for a backoff that starts short.
  const send = patientFetch({ timeoutMs: 300_000, rateLimitMs: 1000 });
  let found: AwsAccount | undefined;

  async function request(method: string, path: string, body?: Buffer): Promise<Response> {
    const account = (found ??= await findAwsAccount(env));
    const url = bucketUrl(bucket, account) + path;
    const headers = {
      'x-amz-content-sha256': createHash('sha256')
        .update(body ?? '')
        .digest('hex'),
    };
    const { AwsV4Signer } = await import('aws4fetch');
    const keys = await account.credentials?.();
    // Without credentials, as in a fork's pull request, a public bucket can still be read.
    const signed = keys
      ? await new AwsV4Signer({ ...keys, url, method, headers, region: account.region, service: 's3' }).sign()
      : { url, headers };
    const response = await send(signed.url, { method, headers: signed.headers, body: body ?? null });
    if (response.ok) return response;
    const xml = await response.text();
    const lacksKey = response.status === 404 && path.startsWith('/') && element('Code', xml) !== 'NoSuchBucket';
    if (lacksKey && method !== 'PUT') return response;
    throw new Error(explainRefusal(response, xml, account));
  }

  const pathOf = (key: string): string => `/${(root + key).split('/').map(encodeURIComponent).join('/')}`;

  return {
    description: location,
    async list(prefix: string): Promise<string[]> {
      const { XMLParser } = await import('fast-xml-parser');
      const xml = new XMLParser({
        parseTagValue: false,
        trimValues: false,
        processEntities: false,
        tagValueProcessor: (_, text) => decodeEntities(text),
        isArray: (name) => name === 'Contents',
      });
      const keys: string[] = [];
      let token: string | undefined;
      do {
        const query = `list-type=2&prefix=${encodeURIComponent(root + prefix)}${token ? `&continuation-token=${encodeURIComponent(token)}` : ''}`;
        const listing = Listing.safeParse(xml.parse(await (await request('GET', `?${query}`)).text())).data
          ?.ListBucketResult;
        if (!listing) throw new Error('the endpoint did not answer with a listing; check AWS_ENDPOINT_URL');
        keys.push(...listing.Contents.map(({ Key }) => Key.slice(root.length)));
        token = listing.IsTruncated?.trim() === 'true' ? listing.NextContinuationToken : undefined;
      } while (token);
      return keys;
    },
    async get(key: string): Promise<Buffer | undefined> {
      const response = await request('GET', pathOf(key));
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
    async put(key: string, data: Buffer): Promise<void> {
      await request('PUT', pathOf(key), data);
    },
    async remove(key: string): Promise<void> {
      await request('DELETE', pathOf(key));
    },
  };
}
