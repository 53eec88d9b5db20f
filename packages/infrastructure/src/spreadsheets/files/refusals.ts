import { limits } from '@guildhall/application/contracts/spreadsheets';
import { InvalidInput, type MessageParams } from '@guildhall/domain/kernel';

export const badFile = (code: string, params?: MessageParams): InvalidInput =>
  new InvalidInput([{ field: 'file', code, params }]);

/** Room for a title and the header. The exact limit is applied once the header is known. */
const spareRows = 100;

/** Stops the reading as soon as a file is seen to be too large. */
export function expectWithinLimits(rows: number, columns: number): void {
  if (rows > limits.rows + spareRows) throw badFile('file.tooManyRows', { max: limits.rows });
  if (columns > limits.columns) throw badFile('file.tooManyColumns', { max: limits.columns });
}
