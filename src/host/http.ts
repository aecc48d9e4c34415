import { setTimeout as sleep } from 'node:timers/promises';

const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 65_000;

/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait({ status, headers }: Response): number | undefined {
  if (status !== 403 && status !== 429 && status !== 503) return undefined;
  const after = headers.get('retry-after');
  if (after) return /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  const header = (name: string): string | null =>
    headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
  if (header('remaining') === '0') return Number(header('reset')) * 1000 - Date.now() + 1000;
  return status === 429 ? 5000 : undefined;
}

export interface Patience {
  timeoutMs: number;
  firstRetryMs: number;
}

/**
 * `fetch` that waits out rate limits and repeats what is safe to repeat. A POST that may have arrived is never
 * sent again: that is how duplicate issues get filed. The body is read here, so a cut reply is a failure too.
 */
export function patientFetch(
  { timeoutMs, firstRetryMs }: Patience = { timeoutMs: 30_000, firstRetryMs: 500 },
): typeof fetch {
  return async (url, init = {}) => {
    const repeatable = init.method?.toUpperCase() !== 'POST';
    for (let attempt = 1; ; attempt++) {
      let wait = firstRetryMs * 2 ** (attempt - 1);
      try {
        const response = await fetch(url, { ...init, signal: AbortSignal.timeout(timeoutMs) });
        await response.clone().arrayBuffer();
        const asked = rateLimitWait(response);
        const again = asked === undefined ? response.status >= 500 && repeatable : asked <= LONGEST_WAIT_MS;
        if (!again || attempt === ATTEMPTS) return response;
        wait = Math.max(wait, asked ?? 0);
      } catch (error) {
        const timedOut = error instanceof Error && error.name === 'TimeoutError';
        if (!repeatable || attempt >= (timedOut ? 2 : ATTEMPTS)) throw error;
      }
      await sleep(wait);
    }
  };
}
