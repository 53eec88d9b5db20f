import { RuleViolation } from '@guildhall/domain/kernel';
import { type Customer, type Order, place } from '@guildhall/domain/orders';
import { type Buyer, checkout, clientCheckout, type OrdersService } from '../contracts/orders.ts';
import { audited, type Language, parse } from '../kernel/index.ts';
import { billOf } from './bills.ts';
import type { Dependencies } from './dependencies.ts';
import { createHolders } from './holders.ts';
import { callToStaff, confirmationOf } from './messages.ts';
import { lineOf, quoteOf, withProducts } from './pricing.ts';

type Checkout = Pick<OrdersService, 'checkOut' | 'checkOutForClient'>;

export function checkingOut(dependencies: Dependencies): Checkout {
  const { baskets, orders, nextNumber, catalog, clients, people, places, organisation } = dependencies;
  const { mail, notifications, payments, roles, clock, newId, unitOfWork } = dependencies;
  const records = audited(orders, dependencies);
  const holders = createHolders(dependencies);

  // A second submission waits for the basket and finds it empty. Rival buyers wait for the products.
  async function placeOrder(buyer: Buyer, customer: Customer, quote: string, language: Language): Promise<Order> {
    const { holder, items } = await holders.lock(buyer);
    if (items.length === 0) throw new RuleViolation('basket.nothingToOrder');
    const { currency } = await organisation.get();
    const products = await catalog.take(items, language);
    const lines = withProducts(items, products).map(([item, product]) => lineOf(item, product, language));
    if (quoteOf(dependencies, lines) !== quote) throw new RuleViolation('basket.changed');
    await baskets.purge(holder);

    const number = await nextNumber();
    const order = await records.insert(place({ ...customer, id: newId(), number, lines }, currency, clock.now()), {
      actorId: buyer.personId,
      action: 'order.placed',
      effect: 'created',
    });
    const staffIds = await people.available(await roles.holders(['ShopAdmin']));
    await notifications.notify(callToStaff(buyer.personId, order, staffIds));
    return order;
  }

  return {
    checkOut: (buyer, input) =>
      unitOfWork(async () => {
        const { quote, language, ...delivery } = parse(checkout, input);
        await places.expectAddress(delivery.address, 'shipping', 'address');
        const person = await people.get(buyer.personId);
        const customer = { ...delivery, personId: person.id, clientId: null };
        const order = await placeOrder(buyer, customer, quote, language ?? person.language);
        await payments?.issue([billOf(order)]);
        await mail.queue([confirmationOf(order, person)]);
        return order;
      }),

    checkOutForClient: (staff, input) =>
      unitOfWork(async () => {
        const { clientId, address, note, quote, language: chosen } = parse(clientCheckout, input);
        if (address) await places.expectAddress(address, 'shipping', 'address');
        const client = await clients.hold(clientId, 'clientId');
        const language = chosen ?? (await people.get(staff.personId)).language;
        const customer = { personId: null, clientId, recipient: client.name, address: address ?? client.address, note };
        const order = await placeOrder(staff, customer, quote, language);
        await payments?.issue([billOf(order, client.taxNumber)]);
        // An address that an erasure has blanked out is no longer one.
        if (client.email?.includes('@')) {
          await mail.queue([confirmationOf(order, { id: null, email: client.email, language })]);
        }
        return order;
      }),
  };
}
