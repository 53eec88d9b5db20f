import { InvalidInput } from '@guildhall/domain/kernel';
import type { FastifyRequest } from 'fastify';
import type { JsonSchema } from '../json-schema.ts';
import type { Site } from '../options.ts';
import type { ApiRoute } from './route.ts';

const field = 'Idempotency-Key';

/** Where no token is needed, the key alone guards the remembered answer, so it must be too long to guess. */
const shortestKey = ({ access }: ApiRoute): number => (access.needsSignIn ? 1 : 32);

export function idempotencyHeader(route: ApiRoute): JsonSchema {
  const description = 'A repeat with the same key has no second effect.';
  const key = { type: 'string', minLength: shortestKey(route), maxLength: 255, description };
  return { type: 'object', properties: { [field]: key } };
}

/** Runs a request that has an `Idempotency-Key`, or gives the answer that its first sending got. */
export function once(
  { idempotency }: Site,
  route: ApiRoute,
  { method, url, headers, body }: FastifyRequest,
  run: () => Promise<unknown>,
): Promise<unknown> {
  const [key, min] = [String(headers['idempotency-key']), shortestKey(route)];
  if (!/^[ -~]{1,255}$/.test(key)) throw new InvalidInput([{ field, code: 'validation.format' }]);
  if (key.length < min) throw new InvalidInput([{ field, code: 'validation.tooShort', params: { min } }]);
  const remember = route.countsFailures ? idempotency.onceOutsideUnit : idempotency.once;
  return remember(`${headers.authorization} ${key}`, `${method} ${url} ${JSON.stringify(body)}`, run);
}
