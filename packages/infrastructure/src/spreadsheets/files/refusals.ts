import type { limits } from '@guildhall/application/contracts/spreadsheets';
import type { MessageParams } from '@guildhall/domain/kernel';

// The readers import only types from the inner layers, so that a thread starts without loading those.

export type Limits = typeof limits;

/** Why a file cannot be read. */
export class BadFile extends Error {
  readonly code: string;
  readonly params: MessageParams | undefined;

  constructor(code: string, params?: MessageParams) {
    super(code);
    this.code = code;
    this.params = params;
  }
}

/** Room for a title and the header. The exact limit is applied once the header is known. */
const spareRows = 100;

/** Stops the reading as soon as a file is seen to be too large. */
export function expectWithin(limits: Limits, rows: number, columns: number): void {
  if (rows > limits.rows + spareRows) throw new BadFile('file.tooManyRows', { max: limits.rows });
  if (columns > limits.columns) throw new BadFile('file.tooManyColumns', { max: limits.columns });
}

export const tooLargeUnzipped = ({ unzippedBytes }: Limits): BadFile =>
  new BadFile('file.tooLargeUnzipped', { megabytes: unzippedBytes / 2 ** 20 });
