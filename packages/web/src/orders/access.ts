import type { AuditService } from '@guildhall/application/contracts/audit';
import type { ClientsService } from '@guildhall/application/contracts/clients';
import type { Order, OrdersService } from '@guildhall/application/contracts/orders';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { ordersPolicy } from '@guildhall/application/orders';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, orNotFound, ownGuard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly clients: ClientsService;
  readonly orders: OrdersService;
  readonly organisation: OrganisationService;
  readonly people: PeopleService;
}

export interface OrdersAccess extends Record<'see' | 'manage', Access<Order>> {
  readonly staff: Access<void>;
  /** Staff may cancel an order that has been paid. Its buyer may not. */
  cancel(actor: Actor, order: Order): Promise<Order>;
}

export function ordersAccess({ orders }: Services): OrdersAccess {
  const see = ownGuard(async (actor, { id }) => {
    const order = await orders.get(id);
    orNotFound(ordersPolicy.see(actor, order), 'order', id);
    return order;
  });
  return {
    see,
    manage: see.and(ordersPolicy.manage),
    staff: when(ordersPolicy.manage),
    cancel: (actor, { id }) =>
      ordersPolicy.manage(actor) ? orders.cancel(actor.id, id) : orders.withdraw(actor.id, id),
  };
}
