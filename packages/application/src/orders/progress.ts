import type { Id, Instant } from '@guildhall/domain/kernel';
import { cancel, fulfil, type Order, pay, withdraw } from '@guildhall/domain/orders';
import { type OrdersService, payment } from '../contracts/orders.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { newsForBuyer, topicOf } from './messages.ts';

type Progress = Pick<OrdersService, 'recordPayment' | 'fulfil' | 'cancel' | 'withdraw'>;

export function progressing({ orders, catalog, audit, notifications, clock, unitOfWork }: Dependencies): Progress {
  const advance = (actorId: ActorId, id: Id, transition: (order: Order, now: Instant) => Order): Promise<Order> =>
    unitOfWork(async () => {
      const order = await orders.update(transition(await orders.lock(id), clock.now()));
      const { state, paymentMethod, lines } = order;
      if (state === 'cancelled') await catalog.putBack(lines.filter(({ fromStock }) => fromStock));
      const facts = state === 'paid' && paymentMethod ? { paymentMethod } : undefined;
      await audit.record({ actorId, action: `order.${state}`, subjectId: id, facts });
      await notifications.resolve(topicOf(order));
      await notifications.notify(newsForBuyer(actorId, order));
      return order;
    });

  return {
    recordPayment: (actorId, id, input) => advance(actorId, id, (order, now) => pay(order, parse(payment, input), now)),
    fulfil: (actorId, id) => advance(actorId, id, fulfil),
    cancel: (actorId, id) => advance(actorId, id, cancel),
    withdraw: (actorId, id) => advance(actorId, id, withdraw),
  };
}
