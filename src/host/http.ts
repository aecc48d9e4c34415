import { setTimeout as sleep } from 'node:timers/promises';
import { fetchThrough, proxyFor } from './proxy.js';

const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 65_000;

export interface Patience {
  timeoutMs: number;
  firstRetryMs: number;
  /** The first wait after a rate limit that names none. It doubles each time. */
  rateLimitMs: number;
}

/** GitHub asks for at least a minute, and GitLab counts its limits by the minute. */
export const TRACKER_PATIENCE: Patience = { timeoutMs: 30_000, firstRetryMs: 500, rateLimitMs: 60_000 };

export interface Reply {
  status: number;
  headers: Pick<Headers, 'get'>;
  /** The body of an error. */
  text: string;
}

/** How long a rate limit asks us to wait, if this is one. */
export function rateLimitWait({ status, headers, text }: Reply, unnamedMs: number, now: number): number | undefined {
  if (status !== 403 && status !== 429 && status !== 503) return undefined;
  const header = (name: string): string | null =>
    headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
  const [after, reset] = [headers.get('retry-after'), header('remaining') === '0' ? header('reset') : null];
  const named = [
    after ? (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now) : NaN,
    reset ? Number(reset) * 1000 - now + 1000 : NaN,
  ].find((wait) => !Number.isNaN(wait));
  // Only its words tell GitHub's secondary limit from a missing permission.
  return named ?? (status === 429 || (status === 403 && /secondary rate limit/i.test(text)) ? unnamedMs : undefined);
}

/**
 * `fetch` that goes through the environment's proxy, waits out rate limits and repeats what is safe to repeat.
 * A POST that may have arrived is never sent again: that is how duplicate issues get filed. The body is read
 * here, so a cut reply is a failure too.
 */
export function patientFetch(patience: Partial<Patience> = {}): typeof fetch {
  const { timeoutMs, firstRetryMs, rateLimitMs } = { ...TRACKER_PATIENCE, ...patience };
  return async (address, init = {}) => {
    const url = new URL(address instanceof Request ? address.url : address);
    const proxy = proxyFor(url, process.env);
    const repeatable = init.method?.toUpperCase() !== 'POST';
    for (let attempt = 1; ; attempt++) {
      const backoff = 2 ** (attempt - 1);
      let wait = firstRetryMs * backoff;
      try {
        const options = { ...init, signal: AbortSignal.timeout(timeoutMs) };
        const response = await (proxy ? fetchThrough(proxy, url, options) : fetch(url, options));
        const body = await response.clone().arrayBuffer();
        const { ok, status, headers } = response;
        const text = ok ? '' : Buffer.from(body).toString();
        const asked = rateLimitWait({ status, headers, text }, rateLimitMs * backoff, Date.now());
        const again = asked === undefined ? status >= 500 && repeatable : asked <= LONGEST_WAIT_MS;
        if (!again || attempt === ATTEMPTS) return response;
        wait = Math.max(wait, asked ?? 0);
      } catch (error) {
        const timedOut = error instanceof Error && error.name === 'TimeoutError';
        if (!repeatable || attempt >= (timedOut ? 2 : ATTEMPTS)) throw proxy ? blameProxy(error, proxy) : error;
      }
      await sleep(wait);
    }
  };
}

function blameProxy(error: unknown, proxy: string): Error {
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  return new Error(`the request through the proxy ${new URL(proxy).host} failed`, { cause });
}
