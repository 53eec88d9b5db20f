import { z } from 'zod';

const normalUrl = z.url({ normalize: true });

/** Zod's own pattern, but for the last label, which may be an international one such as `xn--p1ai`. */
export const emailPattern: RegExp =
  /^(?!\.)(?!.*\.\.)[\w'+.-]*[\w+-]@([A-Za-z0-9][A-Za-z0-9-]*\.)+([A-Za-z]{2,}|[Xx][Nn]--[A-Za-z0-9-]+)$/;

/**
 * Spells an international domain as mail servers do, so that an address has one spelling wherever it is kept or
 * compared: `hal@bücher.example` is `hal@xn--bcher-kva.example`. Any other text is given back as it is.
 */
export function withAsciiDomain(address: string): string {
  const [, local, domain = ''] = /^([^@]+)@((?:[a-zA-Z\d.-]|\P{ASCII}){1,253})$/u.exec(address) ?? [];
  if (!/\P{ASCII}/u.test(domain)) return address;
  const { data: url } = normalUrl.safeParse(`http://${domain}`);
  return url ? `${local}@${url.slice('http://'.length, -1)}` : address;
}
