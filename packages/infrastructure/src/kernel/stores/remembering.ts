/**
 * Remembers a read's results for as long as `state` stays the same number. While that is undefined nothing is
 * remembered or recalled, and a result is dropped if the state moved while it was being worked out. Past `capacity`,
 * the oldest result makes room.
 */
export function remembering<Args extends unknown[], Result>(
  state: () => number | undefined,
  read: (...args: Args) => Promise<Result>,
  capacity = 2000,
): typeof read {
  let results = new Map<string, Result>();
  let resultsOf: number | undefined;

  return async (...args) => {
    const now = state();
    if (now === undefined) return read(...args);
    if (now !== resultsOf) [results, resultsOf] = [new Map(), now];
    const key = args.length === 0 ? '' : JSON.stringify(args);
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = await read(...args);
    if (state() === now) results.set(key, Object.freeze(result));
    if (results.size > capacity) results.delete(results.keys().next().value as string);
    return result;
  };
}
