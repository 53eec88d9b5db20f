import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { bytesOf } from './encryption.ts';

export type Lines = AsyncGenerator<string, void>;

/** Several times the longest row, which is a file that waits to be imported. A small gzip file can unpack to any size. */
const longestLine: number = 128 * 2 ** 20;

const explanations: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'it may not be read',
  Z_BUF_ERROR: 'it is incomplete',
  Z_DATA_ERROR: 'it is damaged, or is not a Guildhall backup',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is damaged, or is not a Guildhall backup',
};

/** The lines of a gzip file. An error's message finishes the sentence "It could not be restored: …". */
export async function* linesOf(file: string, identities: readonly string[] = []): Lines {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let rest = '';
  try {
    for await (const chunk of pipeline(bytesOf(file, identities), createGunzip(), () => {})) {
      const lines = decoder.decode(chunk, { stream: true }).split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      if (rest.length > longestLine) throw new Error('it has a line that is too long for a Guildhall backup');
      yield* lines;
    }
    rest += decoder.decode();
  } catch (error) {
    throw new Error(explanations[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message);
  }
  if (rest) yield rest;
}
