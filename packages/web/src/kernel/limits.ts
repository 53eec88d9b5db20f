import rateLimit from '@fastify/rate-limit';
import { TooManyAttempts } from '@guildhall/application/kernel';
import { ExpectedError } from '@guildhall/domain/kernel';
import type { FastifyInstance } from 'fastify';

/** Room for the longest description, even in a script whose letters a form sends as twelve bytes each. */
export const maximumBodyBytes: number = 1024 * 1024;
const maximumNesting = 16;

/** Counts by person, so that a hall full of members on one network does not share one allowance. */
export async function limitRate(app: FastifyInstance, requestsPerMinute: number): Promise<void> {
  await app.register(rateLimit, {
    max: requestsPerMinute,
    timeWindow: 60_000,
    keyGenerator: (request) => request.viewer?.actor.id ?? request.ip,
    addHeadersOnExceeding: { 'x-ratelimit-limit': false, 'x-ratelimit-remaining': false, 'x-ratelimit-reset': false },
    errorResponseBuilder: (_request, { ttl }) => new TooManyAttempts(Math.ceil(ttl / 1000)),
  });
}

export function expectShallow(value: unknown, depth: number = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > maximumNesting) throw new ExpectedError('error.tooDeep', { max: maximumNesting });
  for (const child of Object.values(value)) expectShallow(child, depth + 1);
}
