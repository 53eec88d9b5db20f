import type { Id } from '@guildhall/domain/kernel';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { pick } from './pick.ts';

const payments = ['cash', 'transfer', 'cash', undefined] as const;

/** None is fulfilled, so that each can still be cancelled and leave the sales figures. */
export async function addOrders(
  { orders, people, places }: Dependencies,
  actorId: ActorId,
  { personIds, productIds }: Record<'personIds' | 'productIds', readonly Id[]>,
): Promise<void> {
  const countries = await places.choices({ purpose: 'shipping' });
  const country = countries.find(({ code }) => code === 'ES') ?? countries[0];
  if (!country) return;
  for (const [index, paymentMethod] of payments.entries()) {
    const { id: personId, name } = await people.get(pick(personIds, index));
    const productId = pick(productIds, index);
    const { quote } = await orders.addToBasket({ personId }, { productId, quantity: index + 1 });
    const address = { street: `${index + 1} Sample Street`, city: 'Sample Town', countryCode: country.code };
    const note = 'Sample data: cancel this order when you have your own.';
    const { id } = await orders.checkOut({ personId }, { recipient: name, address, note, quote });
    if (paymentMethod) await orders.recordPayment(actorId, id, { paymentMethod });
  }
}
