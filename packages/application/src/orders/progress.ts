import type { Id, Instant } from '@guildhall/domain/kernel';
import { cancel, fulfil, type Order, pay, unpay, withdraw } from '@guildhall/domain/orders';
import { type OrdersService, payment } from '../contracts/orders.ts';
import { balanceOf, isSettled, paymentUnderWayWanted, settlementChanged } from '../contracts/payments.ts';
import { type ActorId, allRows, parse } from '../kernel/index.ts';
import { billKind } from './bills.ts';
import type { Dependencies } from './dependencies.ts';
import { newsForBuyer, topicOf } from './messages.ts';

type Progress = Pick<OrdersService, 'recordPayment' | 'fulfil' | 'cancel' | 'withdraw' | 'releaseUnpaid'>;

export function progressing(dependencies: Dependencies): Progress {
  const { orders, catalog, payments, audit, notifications, clock, events, jobs, newId, unitOfWork } = dependencies;

  const advance = (actorId: ActorId, id: Id, transition: (order: Order, now: Instant) => Order): Promise<Order> =>
    unitOfWork(async () => {
      const bill = await payments?.holdFor(id);
      const order = await orders.update(transition(await orders.lock(id), clock.now()));
      const { state, paymentMethod, lines } = order;
      if (state === 'cancelled') await catalog.putBack(lines.filter(({ fromStock }) => fromStock));
      const facts = state === 'paid' && paymentMethod ? { paymentMethod } : undefined;
      await audit.record({ actorId, action: `order.${state}`, subjectId: id, facts });
      await notifications.resolve(topicOf(order));
      await notifications.notify(newsForBuyer(actorId, order));

      if (bill && state === 'cancelled') await payments?.cancel(actorId, bill.id);
      if (bill && state === 'paid' && paymentMethod && balanceOf(bill) > 0) {
        const rest = { amount: balanceOf(bill), currency: bill.currency };
        await payments?.book(actorId, bill.id, {
          ...rest,
          cause: `hand:${newId()}`,
          movement: 'payment',
          method: paymentMethod,
        });
      }
      return order;
    });

  events.subscribe(settlementChanged, async ({ actorId, bill, entry }) => {
    if (bill.kind !== billKind) return;
    const order = await orders.lock(bill.originId);
    if (isSettled(bill) && order.state === 'placed') {
      await advance(actorId, order.id, (same, now) =>
        pay(same, { paymentMethod: entry.method, paymentReference: null }, now),
      );
    } else if (!isSettled(bill) && order.state === 'paid') {
      await orders.update(unpay(order));
      await audit.record({ actorId, action: 'order.unpaid', subjectId: order.id });
    }
  });

  async function releaseUnpaid(): Promise<void> {
    if (!payments) return;
    const overdue = await allRows((paging) => payments.list({ ...paging, kind: billKind, standing: 'overdue' }));
    for (const { id: billId, originId } of overdue.filter(({ paid, carriedOver }) => paid === 0 && !carriedOver)) {
      await unitOfWork(async () => {
        let isKept = (await payments.holdFor(originId))?.state !== 'issued';
        await events.publish(paymentUnderWayWanted, {
          billId,
          give() {
            isKept = true;
          },
        });
        if (!isKept && (await orders.lock(originId)).state === 'placed') await advance(null, originId, withdraw);
      });
    }
  }
  jobs.every('orders-release', 60, releaseUnpaid);

  return {
    releaseUnpaid,
    recordPayment: (actorId, id, input) => advance(actorId, id, (order, now) => pay(order, parse(payment, input), now)),
    fulfil: (actorId, id) => advance(actorId, id, fulfil),
    cancel: (actorId, id) => advance(actorId, id, cancel),
    withdraw: (actorId, id) => advance(actorId, id, withdraw),
  };
}
