import { sampleProducts } from '../contracts/catalog.ts';
import type { OrdersService } from '../contracts/orders.ts';
import type { PeopleService } from '../contracts/people.ts';
import { samplePeople } from '../contracts/people.ts';
import type { PlacesService } from '../contracts/places.ts';
import { pick, type Sampling } from '../kernel/index.ts';

const payments = ['cash', 'transfer', 'cash', undefined] as const;

/** One order is fulfilled, two are paid and one is not. */
export async function ordersSamples(
  {
    orders,
    people,
    places,
  }: { readonly orders: OrdersService; readonly people: PeopleService; readonly places: PlacesService },
  { actorId, take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  const productIds = take(sampleProducts);
  const countries = await places.choices({ purpose: 'shipping' });
  const country = countries.find(({ code }) => code === 'ES') ?? countries[0];
  if (!country) return;
  for (const [index, paymentMethod] of payments.entries()) {
    const { id: personId, name } = await people.get(pick(personIds, index * 7 + 3));
    const productId = pick(productIds, index);
    const { quote } = await orders.addToBasket({ personId }, { productId, quantity: index + 1 });
    const address = { street: `${index + 1} Sample Street`, city: 'Sample Town', countryCode: country.code };
    const note = 'Sample data.';
    const { id } = await orders.checkOut({ personId }, { recipient: name, address, note, quote });
    if (paymentMethod) await orders.recordPayment(actorId, id, { paymentMethod });
    if (index === 0) await orders.fulfil(actorId, id);
  }
}
