function ranked(values: readonly number[], rank: number): number {
  const value = values.toSorted((a, b) => a - b)[rank - 1];
  if (value === undefined) throw new RangeError('There are no samples');
  return value;
}

/** By nearest rank, so it is always a value that was measured. */
export function percentile(values: readonly number[], percent: number): number {
  return ranked(values, Math.ceil((values.length * percent) / 100));
}

export function median(values: readonly number[]): number {
  const middle = (values.length + 1) / 2;
  return (ranked(values, Math.floor(middle)) + ranked(values, Math.ceil(middle))) / 2;
}
