const recordId = /^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}$/;

// A secret of 128 bits takes 22 characters or more.
const shortWord = /^[\w-]{1,20}$/;

/**
 * What a report may keep of the address that it was made from. Staff read it, so the query goes, and so does any path
 * with a part that could be the secret of a private link.
 */
export function recordablePath(address: string): string | null {
  const path = address.replace(/[?#].*/s, '');
  const [root, ...parts] = path.split('/');
  const isPlain = root === '' && parts.length > 0 && parts.every((part) => shortWord.test(part) || recordId.test(part));
  return isPlain || path === '/' ? path : null;
}
