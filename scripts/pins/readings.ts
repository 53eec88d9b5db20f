import type { Services } from '../../packages/web/src/main/index.ts';

interface Reading {
  /** `tasks.list`, for instance. */
  readonly call: string;
  readonly args: readonly unknown[];
  readonly result: unknown;
}

/** What the released services answered about the pinned site, and the time at which they were asked. */
export interface Readings {
  readonly at: string;
  readonly readings: readonly Reading[];
}

export type Question = readonly [call: string, ...args: unknown[]];

type Methods = Record<string, Record<string, (...args: unknown[]) => Promise<unknown>>>;

export async function ask(services: Services, [call, ...args]: Question): Promise<Reading> {
  const [service = '', method = ''] = call.split('.');
  const result = await (services as unknown as Methods)[service]?.[method]?.(...args);
  return { call, args, result: JSON.parse(JSON.stringify(result ?? null)) };
}

/** Asks again, and lists the answers that have lost or changed something. They may have gained fields. */
export async function readingBreaks({ readings }: Readings, services: Services): Promise<string[]> {
  const breaks: string[] = [];
  for (const { call, args, result } of readings) {
    const today = await ask(services, [call, ...args]);
    breaks.push(...differences(result, today.result, call).slice(0, 1));
  }
  return breaks;
}

function differences(was: unknown, is: unknown, path: string): string[] {
  if (typeof was !== 'object' || typeof is !== 'object' || !was || !is) {
    return was === is ? [] : [`${path} was ${JSON.stringify(was)}, and is ${JSON.stringify(is)}`];
  }
  const keys = [...(Array.isArray(was) ? ['length'] : []), ...Object.keys(was)];
  return keys.flatMap((key) => differences(Reflect.get(was, key), Reflect.get(is, key), `${path}.${key}`));
}
