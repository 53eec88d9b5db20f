import type { ChangeOptions, Endpoint } from './operation.ts';

export interface Call extends ChangeOptions {
  readonly method: string;
  readonly path: string;
  readonly body?: unknown;
  readonly query?: Readonly<Record<string, unknown>>;
}

/** Reads a method's arguments: the path's keys, then its inputs, then the options. */
export function callOf({ method, path, inputs }: Endpoint, args: readonly unknown[]): Call {
  const rest = [...args];
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => segmentOf(name, rest.shift()));
  const given = Object.fromEntries(inputs.map((input) => [input, rest.shift()]));
  const { signal, idempotencyKey }: ChangeOptions = rest.shift() ?? {};
  return { ...given, method, path: filled, signal, idempotencyKey };
}

function segmentOf(name: string, key: unknown): string {
  // No escaping keeps a dot segment in a URL, so `members/..` would call the operation on the team instead.
  if ((typeof key !== 'string' && typeof key !== 'number') || /^\.{0,2}$/.test(String(key)))
    throw new TypeError(`${name} must be an id, a code or a number, not ${JSON.stringify(key)}.`);
  return encodeURIComponent(key);
}
