import { availabilityOf, type Product, product, wordingIn } from '@guildhall/application/contracts/catalog';
import { availabilities } from '@guildhall/domain/catalog';
import { z } from 'zod';
import type { Cell, Maybe, Reader } from '../kernel/index.ts';

/** A product as one reader meets it in the shop. */
export const offer = product.extend({
  wording: z
    .object({ name: z.string(), description: z.string().nullable() })
    .describe("In the reader's language, or else the product's own."),
  availability: z.enum(availabilities),
  pictureUrl: z.string().nullable(),
});
export type Offer = z.output<typeof offer>;

export function offerOf(found: Product, language: string, currency: string): Offer {
  return {
    ...found,
    wording: wordingIn(language, found),
    availability: availabilityOf(found, currency),
    pictureUrl: found.hasPicture ? `/shop/${found.id}/picture` : null,
  };
}

const fewFrom = 5;

export function availabilityBadge({ t }: Reader, { availability, stock }: Offer): Maybe<Cell> {
  if (availability !== 'available') return { text: t(`product.availability.${availability}`), badge: 'secondary' };
  return stock !== null && stock <= fewFrom && { text: t('product.fewLeft', { stock }), badge: 'yellow' };
}
