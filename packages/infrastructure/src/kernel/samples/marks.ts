import { AsyncLocalStorage } from 'node:async_hooks';
import type { Id } from '@guildhall/domain/kernel';

// A sample record is known by its id: a UUID of the custom version 8 that ends in `5a`, where others are of version 7.

/** In the syntax that JavaScript and PostgreSQL share. */
export const sampleIdPattern = '[0-9a-f]{8}-[0-9a-f]{4}-8[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{10}5a';

const whole = new RegExp(`^${sampleIdPattern}$`);
const samplings = new AsyncLocalStorage<{ isOver: boolean }>();

export const isSampleId = (id: Id): boolean => whole.test(id);

export function markedIfSampling(id: Id): Id {
  return samplings.getStore()?.isOver === false ? `${id.slice(0, 14)}8${id.slice(15, 34)}5a` : id;
}

/** Marks each id that `work` makes. A timer that it leaves behind makes ordinary ones. */
export function whileSampling<Result>(work: () => Promise<Result>): Promise<Result> {
  const sampling = { isOver: false };
  return samplings.run(sampling, work).finally(() => {
    sampling.isOver = true;
  });
}
