import { RuleViolation } from '@guildhall/domain/kernel';
import { anonymise } from '@guildhall/domain/orders';
import { clientPurging } from '../contracts/clients.ts';
import { type OrdersService, orderQuery } from '../contracts/orders.ts';
import { kindsWanted } from '../contracts/payments.ts';
import { heedEndings, parse } from '../kernel/index.ts';
import { basketKeeping } from './baskets.ts';
import { billKind, billOlderOrders } from './bills.ts';
import { checkingOut } from './checkout.ts';
import type { Dependencies } from './dependencies.ts';
import { ordersEndings } from './endings.ts';
import { progressing } from './progress.ts';
import { salesReport } from './sales.ts';

export function createOrdersService(dependencies: Dependencies): OrdersService {
  const { baskets, orders, events, unitOfWork } = dependencies;
  const [basket, progress] = [basketKeeping(dependencies), progressing(dependencies)];
  const list: OrdersService['list'] = async (query = {}) => orders.list(parse(orderQuery, query));

  heedEndings(events, ordersEndings, undefined);
  events.subscribe(kindsWanted, async ({ give }) => give(billKind));
  events.subscribe(clientPurging, async ({ clientId }) => {
    const { total } = await list({ clientId, limit: 1 });
    if (total > 0) throw new RuleViolation('order.clientHasOrders', { params: { count: total } });
  });

  return {
    ...basket,
    ...progress,
    ...checkingOut(dependencies),
    list,
    billOlderOrders: () => billOlderOrders(dependencies),
    get: (id) => orders.get(id),
    getByIds: (ids) => orders.getByIds(ids),
    sales: (language = 'en') => salesReport(dependencies, language),

    exportPersonalData: async (personId) => ({
      basket: (await basket.getBasket({ personId })).lines,
      orders: await orders.ofPerson(personId),
    }),

    erasePersonalData: ({ personId, terms }) =>
      unitOfWork(async () => {
        if (await baskets.exists(personId)) await baskets.purge(personId);
        // Nobody will pay for these now, and they hold stock.
        const unpaid = (await orders.ofPerson(personId)).filter(({ state }) => state === 'placed');
        for (const { id } of unpaid) await progress.withdraw(null, id);
        await orders.updateMany((await orders.ofPerson(personId)).map(anonymise));
        await orders.mask(terms);
      }),
  };
}
