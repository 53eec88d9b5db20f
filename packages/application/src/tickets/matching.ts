import type { Id } from '@guildhall/domain/kernel';
import { matchAddress, type Ticket, withFacts } from '@guildhall/domain/tickets';
import { addressesOf, hasAddress } from '../contracts/people.ts';
import { fold } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** Case, accents, commas and the order of a name's parts do not count. */
export const nameKey = (name: string | null): string =>
  (fold(name ?? '').match(/[\p{L}\p{N}]+/gu) ?? []).sort().join(' ');

/** A scan marks its holder for good, and a valid ticket ends their declaration. */
export async function noteParticipation({ marks }: Dependencies, changed: readonly Ticket[]): Promise<void> {
  const holdersOf = (tickets: readonly Ticket[]) =>
    tickets.flatMap(({ eventId, personId }) => (personId ? { eventId, personId } : []));
  await marks.markAttended(holdersOf(changed.filter(({ checkedIn }) => checkedIn)));
  await marks.purgeDeclarations(holdersOf(changed.filter(({ state }) => state === 'valid')));
}

/** Matches the buyers and the attendees who have these addresses, and writes only what differs. */
export async function rematch(dependencies: Dependencies, addresses: readonly (string | null)[]): Promise<void> {
  const { orders, tickets, people } = dependencies;
  const emails = [...new Set(addresses.flatMap((email) => email ?? []))];
  if (emails.length === 0) return;
  const [bought, held] = [await orders.withEmails(emails), await tickets.withEmails(emails)];
  const found = [...new Set([...bought, ...held].flatMap(({ email }) => email ?? []))];
  if (found.length === 0) return;
  const members = (await people.getByEmails(found)).filter(hasAddress);
  const owners = new Map<string | null, (typeof members)[number]>(
    members.flatMap((person) => addressesOf(person).map((address) => [address, person])),
  );

  await orders.updateMany(
    bought.flatMap((order) => {
      const matched = withFacts(order, { personId: owners.get(order.email)?.id ?? null });
      return matched === order || order.pinned ? [] : matched;
    }),
  );

  const groups = new Map<string, Ticket[]>();
  for (const ticket of held) {
    const key = `${ticket.eventId} ${ticket.email}`;
    if (!groups.get(key)?.push(ticket)) groups.set(key, [ticket]);
  }
  const changed = [...groups.values()].flatMap((group) =>
    matchAddress(group, owners.get(group[0]?.email ?? null), nameKey).filter(
      (ticket, index) => ticket !== group[index],
    ),
  );
  await noteParticipation(dependencies, await tickets.updateMany(changed));
}

export async function rematchPeople(
  dependencies: Dependencies,
  personIds: readonly Id[],
  addresses: readonly string[],
): Promise<void> {
  const { ticketEvents, orders, tickets } = dependencies;
  if ((await ticketEvents.all()).length === 0) return;
  const matched = [...(await orders.ofPeople(personIds)), ...(await tickets.ofPeople(personIds))];
  await rematch(dependencies, [...addresses, ...matched.map(({ email }) => email)]);
}

const addressesAtOnce = 2000;

/** Catches what no event tells of: a changed name, or an address that came while its ticket was being saved. */
export async function rematchEvent(dependencies: Dependencies, eventId: Id): Promise<void> {
  const { orders, tickets, unitOfWork } = dependencies;
  const emails = [...new Set([...(await orders.emailsIn(eventId)), ...(await tickets.emailsIn(eventId))])];
  for (let start = 0; start < emails.length; start += addressesAtOnce)
    await unitOfWork(() => rematch(dependencies, emails.slice(start, start + addressesAtOnce)));
}
