/** `Sample, Ida` is `Ida Sample`. */
export const nameKey = (name: string): string => (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name]).sort().join(' ');
