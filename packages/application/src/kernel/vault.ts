/**
 * Encrypts what we must be able to read again, such as the password of an outside system. The key is not in the
 * database, so neither a table nor a backup gives a secret away. A domain keeps the sealed text in its own table.
 */
export interface Vault {
  /** `purpose` names where it is kept, so that it cannot be moved elsewhere and opened there. Refuses if there is no key. */
  seal(purpose: string, secret: string): Promise<string>;
  /** Undefined if no key of this instance opens it, as after a restore without the key. Ask for the secret again. */
  open(purpose: string, sealed: string): Promise<string | undefined>;
}
