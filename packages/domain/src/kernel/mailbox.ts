/** The same for all spellings of one mailbox. Gmail ignores dots and what follows a plus, and answers to two domains. */
export function mailboxKey(address: string): string {
  const [, name] = /^([^+@]*)[^@]*@(?:gmail|googlemail)\.com$/.exec(address.toLowerCase()) ?? [];
  return name === undefined ? address.toLowerCase() : `${name.replaceAll('.', '')}@gmail.com`;
}
