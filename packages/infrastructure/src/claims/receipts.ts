import type { ClaimsPorts } from '@guildhall/application/claims';
import { InvalidInput } from '@guildhall/domain/kernel';
import { pictures } from '../kernel/index.ts';

/** Enough to read the small print of a long till roll. */
const longestSide = 3000;

const refusal = (): InvalidInput => new InvalidInput([{ field: 'receipt', code: 'claim.badReceipt' }]);

export const receiptFrom: ClaimsPorts['receiptFrom'] = async (content) => {
  const file = Buffer.from(content, 'base64');
  if (file.subarray(0, 1024).includes('%PDF-')) {
    if (!file.subarray(-4096).includes('%%EOF')) throw refusal();
    return { type: 'application/pdf', content };
  }
  const picture = await pictures
    .resize(content, { size: longestSide, fit: 'inside', field: 'receipt' })
    .catch((error: unknown) => {
      throw error instanceof InvalidInput ? refusal() : error;
    });
  return { type: 'image/webp', content: picture };
};
