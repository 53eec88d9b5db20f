import { type Fault, VendorFault } from '@guildhall/domain/tickets';
import type { z } from 'zod';
import type { RetryOptions } from '../../kernel/index.ts';

export interface Patience extends Pick<RetryOptions, 'pause'> {
  /** For one call, with its whole answer. 30 seconds unless given. */
  readonly timeoutMs?: number;
}

export interface Line extends Patience {
  inUnitOfWork(): boolean;
}

class PassingFault extends VendorFault {
  askedPauseMs: number | undefined;
}

export const retryOptions = ({ pause }: Patience): RetryOptions => ({
  isPassing: (error) => error instanceof PassingFault,
  askedPause: (error) => (error as PassingFault).askedPauseMs,
  pause,
});

const largestAnswerBytes = 20 * 1024 * 1024;
const finalFaults: Readonly<Record<number, Fault>> = { 401: 'denied', 403: 'denied', 404: 'notFound' };

function faultOf({ status, headers }: Response): VendorFault {
  if (status < 400) return new VendorFault('redirected');
  // pretix answers 409 while it waits for a lock.
  if (status < 500 && status !== 429 && status !== 409) return new VendorFault(finalFaults[status] ?? 'refused');
  const fault = new PassingFault(status === 429 ? 'throttled' : 'serverFault');
  fault.askedPauseMs = Number(headers.get('retry-after')) * 1000 || undefined;
  return fault;
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > largestAnswerBytes) throw new VendorFault('garbled');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Undefined if the text is no JSON, or not of that shape. */
export function readJson<Body>(schema: z.ZodType<Body>, text: string): Body | undefined {
  try {
    return schema.parse(text === '' ? null : JSON.parse(text));
  } catch {
    return undefined;
  }
}

interface Request {
  readonly method?: 'POST' | 'DELETE';
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | URLSearchParams;
}

export interface Answer<Body> {
  readonly body: Body;
  readonly headers: Headers;
}

type Call = <Body>(path: string, schema: z.ZodType<Body>, request?: Request) => Promise<Answer<Body>>;

/** One attempt. The key goes to the base's origin and no other, and nothing of an answer gets into an error. */
export function calling(base: string, authorization: string, { inUnitOfWork, timeoutMs = 30_000 }: Line): Call {
  return async (path, schema, request = {}) => {
    if (inUnitOfWork()) throw new TypeError('A vendor must not be called inside a unit of work');
    if (!URL.canParse(path, base)) throw new VendorFault('unreachable');
    const url = new URL(path, base);
    if (url.origin !== new URL(base).origin) throw new VendorFault('redirected');
    try {
      const response = await fetch(url, {
        ...request,
        headers: { ...request.headers, authorization, accept: 'application/json' },
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      });
      const text = await textOf(response);
      if (!response.ok) throw faultOf(response);
      const body = readJson(schema, text);
      if (body === undefined) throw new PassingFault('garbled');
      return { body, headers: response.headers };
    } catch (error) {
      throw error instanceof VendorFault ? error : new PassingFault('unreachable');
    }
  };
}

/** For a record that a webhook named, and that may not exist. */
export function unlessMissing(error: unknown): undefined {
  if (error instanceof VendorFault && error.fault === 'notFound') return undefined;
  throw error;
}
