import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { OperatorError } from '../operator-error.ts';

type Bytes = AsyncIterable<Uint8Array>;

const signature = 'age-encryption.org/';

const asWebStream = (bytes: Bytes): ReadableStream<Uint8Array> =>
  Readable.toWeb(Readable.from(bytes)) as ReadableStream<Uint8Array>;

/** A step for a pipeline, to the `age` format. With no recipient it passes everything on as it is. */
export async function encrypting(recipients: readonly string[]): Promise<(plain: Bytes) => Bytes> {
  if (recipients.length === 0) return (plain) => plain;
  const encrypter = new (await import('age-encryption')).Encrypter();
  try {
    for (const recipient of recipients) encrypter.addRecipient(recipient);
  } catch {
    throw new OperatorError('BACKUP_RECIPIENTS holds something that is not a public key of age.');
  }
  return async function* (plain) {
    yield* (await encrypter.encrypt(asWebStream(plain))) as unknown as Bytes;
  };
}

async function isEncrypted(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(signature.length)).finally(() => handle.close());
  return buffer.toString() === signature;
}

/** A file's bytes, decrypted if need be. An error's message finishes the sentence "It could not be restored: …". */
export async function* bytesOf(file: string, identities: readonly string[]): Bytes {
  if (!(await isEncrypted(file))) return yield* createReadStream(file);
  if (identities.length === 0) throw new Error('it is encrypted, so name the file with its key in --identity');
  const decrypter = new (await import('age-encryption')).Decrypter();
  try {
    for (const identity of identities) decrypter.addIdentity(identity);
    yield* (await decrypter.decrypt(asWebStream(createReadStream(file)))) as unknown as Bytes;
  } catch (error) {
    const isWrongKey = /identit|checksum/i.test((error as Error).message);
    throw new Error(isWrongKey ? 'that key does not open it' : 'it is damaged or incomplete');
  }
}
