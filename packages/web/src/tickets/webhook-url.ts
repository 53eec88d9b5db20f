import type { TicketsService } from '@guildhall/application/contracts/tickets';
import type { Id } from '@guildhall/domain/kernel';

/** pretix's has its password in it. */
export async function webhookUrlOf(tickets: TicketsService, eventId: Id, baseUrl: URL): Promise<string | null> {
  const [{ connection }, password] = await Promise.all([tickets.status(eventId), tickets.webhookPassword(eventId)]);
  if (!connection) return null;
  const vendor = connection.vendor === 'pretix' ? 'pretix' : 'ticket-tailor';
  const url = new URL(`/api/v1/ticket-events/${eventId}/webhooks/${vendor}`, baseUrl);
  return (password ? Object.assign(url, { username: vendor, password }) : url).href;
}
