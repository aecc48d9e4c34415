import { createHash } from 'node:crypto';
import * as z from 'zod';
import { firstSet } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { patientFetch } from '../host/http.js';
import type { Blobs } from './store.js';

const Listing = z.object({
  ListBucketResult: z.object({
    Contents: z.array(z.object({ Key: z.string() })).default([]),
    IsTruncated: z.string().optional(),
    NextContinuationToken: z.string().optional(),
  }),
});

/** A named endpoint gets path-style addresses, which every S3-compatible server understands. */
function bucketUrl(bucket: string, region: string, endpoint: string | undefined): string {
  if (endpoint) return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
  return bucket.includes('.')
    ? `https://s3.${region}.amazonaws.com/${bucket}`
    : `https://${bucket}.s3.${region}.amazonaws.com`;
}

export function s3Blobs(location: string, env: NodeJS.ProcessEnv): Blobs {
  const [, bucket, folder = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/i.exec(location) ?? [];
  if (!bucket) throw new LeveretError(`store: "${location}" is not a bucket. Write s3://BUCKET or s3://BUCKET/PREFIX.`);
  const region = firstSet(env, 'AWS_REGION', 'AWS_DEFAULT_REGION') ?? 'us-east-1';
  const base = bucketUrl(bucket, region, firstSet(env, 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'));
  const root = folder ? `${folder}/` : '';
  const [accessKeyId, secretAccessKey] = [firstSet(env, 'AWS_ACCESS_KEY_ID'), firstSet(env, 'AWS_SECRET_ACCESS_KEY')];
  const send = patientFetch({ timeoutMs: 300_000, firstRetryMs: 500 });

  async function request(method: string, address: string, body?: Buffer): Promise<Response> {
    const headers = {
      'x-amz-content-sha256': createHash('sha256')
        .update(body ?? '')
        .digest('hex'),
    };
    const { AwsV4Signer } = await import('aws4fetch');
    // Without credentials, as in a fork's pull request, a public bucket can still be read.
    const signed =
      accessKeyId && secretAccessKey
        ? await new AwsV4Signer({
            url: address,
            method,
            headers,
            accessKeyId,
            secretAccessKey,
            region,
            service: 's3',
            sessionToken: firstSet(env, 'AWS_SESSION_TOKEN') ?? '',
          }).sign()
        : { url: address, headers };
    const response = await send(signed.url, { method, headers: signed.headers, body: body ?? null });
    const code = response.ok ? undefined : /<Code>(\w+)</.exec(await response.text())?.[1];
    if (
      response.ok ||
      (response.status === 404 && method !== 'PUT' && code !== 'NoSuchBucket' && !address.includes('?'))
    )
      return response;
    const mend =
      response.status === 403 ? "; check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and the bucket's policy" : '';
    throw new Error(`the bucket answered ${String(response.status)} ${code ?? ''}${mend}`);
  }

  const addressOf = (key: string): string => `${base}/${(root + key).split('/').map(encodeURIComponent).join('/')}`;

  return {
    description: location,
    async list(prefix: string): Promise<string[]> {
      const { XMLParser } = await import('fast-xml-parser');
      const xml = new XMLParser({ parseTagValue: false, isArray: (name) => name === 'Contents' });
      const keys: string[] = [];
      let token: string | undefined;
      do {
        const query = `list-type=2&prefix=${encodeURIComponent(root + prefix)}${token ? `&continuation-token=${encodeURIComponent(token)}` : ''}`;
        const listing = Listing.safeParse(xml.parse(await (await request('GET', `${base}?${query}`)).text())).data
          ?.ListBucketResult;
        if (!listing) throw new Error('the endpoint did not answer with a listing; check AWS_ENDPOINT_URL');
        keys.push(...listing.Contents.map(({ Key }) => Key.slice(root.length)));
        token = listing.IsTruncated === 'true' ? listing.NextContinuationToken : undefined;
      } while (token);
      return keys;
    },
    async get(key: string): Promise<Buffer | undefined> {
      const response = await request('GET', addressOf(key));
      return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
    },
    async put(key: string, data: Buffer): Promise<void> {
      await request('PUT', addressOf(key), data);
    },
    async remove(key: string): Promise<void> {
      await request('DELETE', addressOf(key));
    },
  };
}
