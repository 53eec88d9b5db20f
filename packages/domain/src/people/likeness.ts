/** Gmail ignores dots and what follows a plus, and answers to two domains. */
export function mailboxKey(address: string): string {
  const [, local] = /^([^+@]*)[^@]*@(?:gmail|googlemail)\.com$/.exec(address) ?? [];
  return local === undefined ? address : `${local.replaceAll('.', '')}@gmail.com`;
}

/** `Sample, Ida` is `Ida Sample`. */
export const nameKey = (name: string): string => (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name]).sort().join(' ');
