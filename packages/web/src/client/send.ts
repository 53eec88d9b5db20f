import type { Call } from './call.ts';
import { errorOf, unexpected } from './refusals.ts';

export interface ClientOptions {
  /** The site's address, such as `https://example.org`. */
  readonly baseUrl: string | URL;
  /** Without one, only the operations that are open to anyone succeed. */
  readonly token?: string;
  /** For messages, and the alphabet that lists sort by. */
  readonly language?: string;
  /** Takes the place of the global `fetch`, to add retries or logging. */
  readonly fetch?: (url: URL, init: RequestInit) => Promise<Response>;
}

export async function send(options: ClientOptions, call: Call): Promise<unknown> {
  const { baseUrl, token, language, fetch = globalThis.fetch } = options;
  const { method, path, query = {}, body, idempotencyKey, signal } = call;
  const url = new URL(path, baseUrl);
  url.search = new URLSearchParams(present(query)).toString();
  const headers = present({
    authorization: token && `Bearer ${token}`,
    'accept-language': language,
    'content-type': body === undefined ? undefined : 'application/json',
    'idempotency-key': idempotencyKey,
  });

  const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal });
  if (response.status === 204) return undefined;
  const mediaType = response.headers.get('content-type')?.split(';')[0];
  if (response.ok && mediaType === 'application/json') return response.json();
  if (mediaType === 'application/problem+json') throw await errorOf(response);
  await response.body?.cancel();
  throw unexpected(response);
}

function present(values: Readonly<Record<string, unknown>>): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((each): [string, string] => [name, String(each)]),
  );
}
