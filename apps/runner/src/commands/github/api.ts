import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 20_000;
const RETRY_DELAYS_MS = [300, 2_000];

export class ApiError extends Error {
  /** Absent when there was no answer. */
  readonly status?: number;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

export type Api = <Reply>(
  method: 'GET' | 'POST' | 'PATCH',
  path: string,
  body?: object,
) => Promise<Reply>;

/** GitHub's REST API. The token goes to `url` and nowhere else, so no redirect is followed. */
export function connect(url: string, token: string): Api {
  return async (method, path, body) => {
    // A POST that got no good answer may still have made its comment.
    const delays = method === 'POST' ? [] : [...RETRY_DELAYS_MS];
    for (;;) {
      let failure: ApiError;
      try {
        const response = await fetch(url + path, {
          method,
          headers: {
            accept: 'application/vnd.github+json',
            authorization: `Bearer ${token}`,
            'content-type': 'application/json',
            'user-agent': 'twinbench',
          },
          body: body && JSON.stringify(body),
          redirect: 'manual',
          signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        if (response.ok) return await response.json();
        const reply = await response.json().catch(() => undefined);
        const reason = reply?.message ?? response.statusText;
        failure = new ApiError(`GitHub answered ${response.status}: ${reason}`, response.status);
      } catch (error) {
        // The error's own message may quote a header, and so the token.
        const { name, cause } = error as Error & { cause?: { code?: string } };
        failure = new ApiError(`GitHub gave no usable answer (${cause?.code ?? name})`);
      }
      const delay = delays.shift();
      if (delay === undefined || (failure.status ?? 500) < 500) throw failure;
      await sleep(delay);
    }
  };
}
