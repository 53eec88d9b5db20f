import type { Id } from '@guildhall/domain/kernel';
import type { Order } from '@guildhall/domain/orders';
import type { Letter, Recipient } from '../contracts/mail.ts';
import type { Announcement } from '../contracts/notifications.ts';
import type { ActorId } from '../kernel/index.ts';

const pathOf = ({ id }: Order): string => `/orders/${id}`;

export const topicOf = ({ id }: Order): string => `order:${id}`;

export function confirmationOf(order: Order, to: Recipient): Letter {
  const params = { number: order.number, total: order.total };
  return {
    to,
    subject: { key: 'order.mail.subject', params },
    paragraphs: [
      { key: 'order.mail.intro', params },
      ...order.lines.map(({ name, quantity, total }) => ({
        key: 'order.mail.line',
        params: { name, quantity, total },
      })),
      { key: 'order.howToPay', params },
    ],
    // A client cannot sign in to see the order.
    button: order.personId === null ? undefined : { label: 'order.mail.open', path: pathOf(order) },
  };
}

export function callToStaff(actorId: ActorId, order: Order, recipientIds: readonly Id[]): Announcement {
  const message = { key: 'order.news.placed', params: { number: order.number, total: order.total } };
  return { actorId, recipientIds, kind: 'orders', message, path: pathOf(order), topic: topicOf(order) };
}

export function newsForBuyer(actorId: ActorId, order: Order): Announcement {
  const message = { key: `order.news.${order.state}`, params: { number: order.number } };
  return {
    actorId,
    recipientIds: order.personId ? [order.personId] : [],
    kind: 'orders',
    message,
    path: pathOf(order),
  };
}
