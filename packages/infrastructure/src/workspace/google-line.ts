import { type Cause, Setback } from '@guildhall/domain/workspace';
import { retrying } from '../kernel/retrying.ts';

export interface GoogleSettings {
  /** Stands in for every address of Google's, that for tokens included. */
  readonly url?: string | undefined;
  /** 20,000 unless given. */
  readonly timeoutMs?: number;
  /** Before the first retry. 500 unless given. */
  readonly firstPauseMs?: number;
}

interface Failure {
  readonly response?: {
    readonly status: number;
    readonly headers: Headers;
    readonly data?: {
      readonly error?: string | { readonly message?: string; readonly errors?: { reason?: string }[] };
    };
  };
}

/** All that is kept of the client's error, which holds the request and so any password in it. */
export class Refusal extends Setback {
  readonly status: number;
  readonly reason: string;
  /** Whether Google blames the address that was given, and not the group. */
  readonly blamesMember: boolean;
  readonly askedPause: number | undefined;

  constructor({ response }: Failure) {
    const [status, error] = [response?.status ?? 0, response?.data?.error];
    const reason = /^\w{1,60}$/.exec((typeof error === 'string' ? error : error?.errors?.[0]?.reason) ?? '')?.[0] ?? '';
    const message = typeof error === 'object' ? String(error?.message) : '';
    // Only the token endpoint answers with a bare code.
    const cause = causeOf(typeof error === 'string' && status < 429 ? 401 : status, reason, message);
    super(cause, `${status || ''} ${reason}`.trim());
    this.status = status;
    this.reason = reason;
    this.blamesMember = /memberKey|@/.test(message);
    this.askedPause = Number(response?.headers.get('retry-after')) * 1000 || undefined;
  }
}

const throttling = ['userRateLimitExceeded', 'quotaExceeded', 'rateLimitExceeded', 'sharingRateLimitExceeded'];

function causeOf(status: number, reason: string, message: string): Cause {
  if (status < 400 || status === 408 || status === 429 || status >= 500) return 'noAnswer';
  if (status === 403) return throttling.includes(reason) ? 'noAnswer' : 'forbidden';
  if (status === 401) return 'keyRefused';
  if (/creation is not complete/i.test(message)) return 'notReady';
  if (status === 404) return message.includes('groupKey') ? 'groupNotFound' : 'notFound';
  return 'refused';
}

export const hasStatus = (error: unknown, ...statuses: number[]): error is Refusal =>
  error instanceof Refusal && statuses.includes(error.status);

type Request<Data> = () => Promise<{ readonly status?: number; readonly data: Data }>;

/** Every request to Google goes through one of these. */
export interface Line {
  /** For an answer that must say something. An empty one counts as none. */
  ask<Data extends object>(request: Request<Data>): Promise<Data>;
  /** For an answer that may be `{}`. */
  query<Data extends object>(request: Request<Data>): Promise<Data>;
  /** Anything but a 204 counts as no answer. If it did remove, the next try finds nothing to. */
  remove(request: Request<unknown>): Promise<void>;
}

/** Each request is retried by itself, so that throttling on a late page does not start a listing again. */
export function openLine({ firstPauseMs }: GoogleSettings, inUnitOfWork: () => boolean): Line {
  function send<Data>(request: Request<Data>): ReturnType<Request<Data>> {
    if (inUnitOfWork()) throw new Error('Google must not be called inside a unit of work');
    return request().catch((error: Failure) => Promise.reject(new Refusal(error)));
  }

  async function read<Data extends object>(request: Request<Data>, leastFields: number): Promise<Data> {
    const { data } = await send(request);
    if (typeof data !== 'object' || data === null || Object.keys(data).length < leastFields)
      throw new Setback('noAnswer');
    return data;
  }

  const line: Line = {
    ask: (request) => read(request, 1),
    query: (request) => read(request, 0),
    async remove(request) {
      try {
        if ((await send(request)).status !== 204) throw new Setback('noAnswer');
      } catch (error) {
        if (!hasStatus(error, 404) || error.problem.cause !== 'notFound') throw error;
      }
    },
  };
  return retrying(line, {
    isPassing: (error) => error instanceof Setback && error.problem.cause === 'noAnswer',
    askedPause: (error) => (error instanceof Refusal ? error.askedPause : undefined),
    // Someone may be waiting at a page. Longer waits are the outbox's.
    attempts: 4,
    longestPauseMs: 10_000,
    firstPauseMs,
  });
}

/** Reads to the end or throws. Pages that lead round in a circle have no end. */
export async function allPages<Page extends { readonly nextPageToken?: string | null }>(
  read: (pageToken: string | undefined) => Promise<Page>,
): Promise<Page[]> {
  const pages = [await read(undefined)];
  const followed = new Set<string>();
  for (let token = pages[0]?.nextPageToken; token; token = pages.at(-1)?.nextPageToken) {
    if (followed.has(token)) throw new Setback('noAnswer');
    followed.add(token);
    pages.push(await read(token));
  }
  return pages;
}

/** For a field without which an answer is of no use. */
export function required(value: string | null | undefined): string {
  if (!value) throw new Setback('noAnswer');
  return value;
}

/** Names at Google are anyone's text, and PostgreSQL can store neither NUL nor half of a surrogate pair. */
export const nameOf = (text: string | null | undefined): string => (text ?? '').replace(/[\p{Cc}\p{Cs}]/gu, ' ');
